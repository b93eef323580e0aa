@Configuration(proxyBeanMethods = false)
@EnableScheduling
class SchedulingConfig {

}

@Service
class Reminders {

	@Scheduled(cron = "30 7 * * FRI")
	void send() {
	}

}
