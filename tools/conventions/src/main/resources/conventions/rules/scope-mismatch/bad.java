@Component
@Scope("prototype")
class Receipt {

	private final List<String> lines = new ArrayList<>();

	List<String> add(String title) {
		this.lines.add(title);
		return this.lines;
	}

}

@Controller
class Kiosk {

	private final Receipt receipt;

	Kiosk(Receipt receipt) {
		this.receipt = receipt;
	}

	List<String> lend(String title) {
		return this.receipt.add(title);
	}

}
