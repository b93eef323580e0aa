package library.infra;

@Configuration(proxyBeanMethods = false)
class ClockConfig {

	@Bean
	public Clock clock(@Value("${clock.zone}") ZoneId zone) {
		return Clock.system(zone);
	}

}
