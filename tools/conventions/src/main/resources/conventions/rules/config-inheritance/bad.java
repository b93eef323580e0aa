@Configuration(proxyBeanMethods = false)
class ClockConfig {

	@Bean
	public Clock clock() {
		return Clock.systemUTC();
	}

}

@Configuration(proxyBeanMethods = false)
class RemindersConfig extends ClockConfig {

	@Bean
	public Reminders reminders(Clock clock) {
		return new Reminders(clock);
	}

}
