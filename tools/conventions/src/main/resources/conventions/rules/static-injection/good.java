@Service
class Kiosk {

	final Loans loans;

	Kiosk(Loans loans) {
		this.loans = loans;
	}

	LoanDesk desk() {
		return new LoanDesk(this.loans);
	}

}
