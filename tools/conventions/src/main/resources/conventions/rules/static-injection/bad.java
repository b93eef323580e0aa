@Service
class Kiosk {

	@Autowired
	static Loans loans;

	LoanDesk desk() {
		return new LoanDesk(loans);
	}

}
