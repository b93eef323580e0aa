@Configuration(proxyBeanMethods = false)
class ReturnDeskConfig {

	@Bean
	public ReturnDesk returnDesk(FinePolicy finePolicy) {
		return new ReturnDesk(finePolicy);
	}

	@Bean
	public FinePolicy finePolicy() {
		return new FinePolicy(14);
	}

}
