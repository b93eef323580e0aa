@SpringBootApplication
class LibraryApplication {

}

// application.properties has loans.days=21
@Service
class Renewals {

	Renewals(@Value("${loans.day}") int days) {
	}

}
