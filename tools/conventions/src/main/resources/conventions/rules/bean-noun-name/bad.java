@Configuration(proxyBeanMethods = false)
class LoanDeskConfig {

	@Bean
	public LoanDesk createLoanDesk(Loans loans) {
		return new LoanDesk(loans);
	}

}
