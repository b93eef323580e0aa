@Service
class Kiosk {

	@Autowired
	static Clock clock;

	Instant now() {
		return clock.instant();
	}

}
