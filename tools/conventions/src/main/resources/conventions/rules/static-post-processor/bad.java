@Configuration(proxyBeanMethods = false)
class PlaceholderConfig {

	@Bean
	public PropertySourcesPlaceholderConfigurer placeholderConfigurer() {
		return new PropertySourcesPlaceholderConfigurer();
	}

}
