@Configuration(proxyBeanMethods = false)
class LoanDeskConfig {

	@Bean
	public LoanDesk loanDesk(Loans loans) {
		return new LoanDesk(loans);
	}

}
