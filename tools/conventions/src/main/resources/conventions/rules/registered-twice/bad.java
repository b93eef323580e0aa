@Service
class Reminders {

	@Scheduled(cron = "0 30 7 * * FRI")
	void send() {
	}

}

@Configuration(proxyBeanMethods = false)
class WeeklyRemindersConfig {

	@Bean
	public Reminders weeklyReminders() {
		return new Reminders();
	}

}
