@Configuration(proxyBeanMethods = false)
@EnableScheduling
class SchedulingConfig {

}

@Service
class Reminders {

	@Scheduled(cron = "0 30 7 * * FRI")
	void send() {
	}

}
