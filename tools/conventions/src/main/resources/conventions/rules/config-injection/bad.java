@Configuration(proxyBeanMethods = false)
class LoanDeskConfig {

	@Autowired
	private Loans loans;

	@Bean
	public LoanDesk loanDesk() {
		return new LoanDesk(this.loans);
	}

}
