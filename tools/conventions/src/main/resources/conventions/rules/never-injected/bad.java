@Service
class Renewals {

	@Value("${loans.days:21}")
	private int days;

	private final Period period;

	Renewals() {
		this.period = Period.ofDays(this.days);
	}

}
