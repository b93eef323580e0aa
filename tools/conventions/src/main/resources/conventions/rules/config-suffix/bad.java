@Configuration(proxyBeanMethods = false)
class LoanDeskSetup {

	@Bean
	public LoanDesk loanDesk(Loans loans) {
		return new LoanDesk(loans);
	}

}
