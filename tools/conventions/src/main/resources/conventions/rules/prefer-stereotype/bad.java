class Renewals {

	@Transactional
	public void renew(String isbn) {
	}

}

@Configuration(proxyBeanMethods = false)
class RenewalsConfig {

	@Bean
	public Renewals renewals() {
		return new Renewals();
	}

}
