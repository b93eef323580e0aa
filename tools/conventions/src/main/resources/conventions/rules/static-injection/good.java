@Service
class Kiosk {

	final Loans loans;

	Kiosk(Loans loans) {
		this.loans = loans;
	}

}
