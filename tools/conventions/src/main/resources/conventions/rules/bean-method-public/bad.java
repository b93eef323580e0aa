@Configuration(proxyBeanMethods = false)
class LoansConfig {

	@Bean
	Loans loans() {
		return new Loans();
	}

}
