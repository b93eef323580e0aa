@Configuration(proxyBeanMethods = false)
class PublisherWebClientConfig {

	@Bean
	public WebClient publisherWebClient() {
		return WebClient.create("https://publisher.example");
	}

}

@Configuration(proxyBeanMethods = false)
class ArchiveWebClientConfig {

	@Bean
	public WebClient archiveWebClient() {
		return WebClient.create("https://archive.example");
	}

}
