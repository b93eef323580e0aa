@SpringBootApplication
@EnableScheduling
class LibraryApplication {

}

@Service
class Reminders {

	@Scheduled(cron = "0 30 7 * * FRI")
	void send() {
	}

}
