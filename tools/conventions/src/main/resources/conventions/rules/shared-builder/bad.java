@Configuration(proxyBeanMethods = false)
class WebClientBuilderConfig {

	@Bean
	public WebClient.Builder webClientBuilder() {
		return WebClient.builder();
	}

}

@Configuration(proxyBeanMethods = false)
class PublisherWebClientConfig {

	@Bean
	public WebClient publisherWebClient(WebClient.Builder builder) {
		return builder.defaultHeader("Library-Card", "1234").build();
	}

}
