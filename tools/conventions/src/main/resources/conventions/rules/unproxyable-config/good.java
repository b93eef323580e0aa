@Configuration(proxyBeanMethods = false)
final class LoansConfig {

	@Bean
	public Loans loans() {
		return new Loans();
	}

}
