@Configuration(proxyBeanMethods = false)
class LoansConfig {

	@Bean
	public Loans loans() {
		return new Loans();
	}

}
