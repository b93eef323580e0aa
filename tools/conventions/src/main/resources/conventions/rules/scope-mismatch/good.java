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

	private final ObjectProvider<Receipt> receipts;

	Kiosk(ObjectProvider<Receipt> receipts) {
		this.receipts = receipts;
	}

	List<String> lend(String title) {
		return this.receipts.getObject().add(title);
	}

}
