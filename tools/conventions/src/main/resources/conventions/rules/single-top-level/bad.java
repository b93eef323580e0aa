@Configuration(proxyBeanMethods = false)
class PartnersConfig {

	@Bean
	public WebClient publisherWebClient() {
		return WebClient.create("https://publisher.example");
	}

	@Bean
	public WebClient archiveWebClient() {
		return WebClient.create("https://archive.example");
	}

}
