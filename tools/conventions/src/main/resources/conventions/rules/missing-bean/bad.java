@SpringBootApplication
class LibraryApplication {

}

class Renewals {

}

@Service
class Kiosk {

	private final Renewals renewals;

	Kiosk(Renewals renewals) {
		this.renewals = renewals;
	}

}
