@SpringBootApplication
class LibraryApplication {

}

@Service
class Renewals {

}

@Service
class Kiosk {

	private final Renewals renewals;

	Kiosk(Renewals renewals) {
		this.renewals = renewals;
	}

}
