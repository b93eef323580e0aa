@Configuration(proxyBeanMethods = false)
class LoanDeskConfig {

	@Bean
	public LoanDesk loanDesk() {
		return new LoanDesk(loans());
	}

	@Bean
	public Loans loans() {
		return new Loans();
	}

}
