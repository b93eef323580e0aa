@Service
class Renewals {

	private final Period period;

	Renewals(@Value("${loans.days:21}") int days) {
		this.period = Period.ofDays(days);
	}

}
