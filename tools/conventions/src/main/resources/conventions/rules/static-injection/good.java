@Service
class Kiosk {

	final Clock clock;

	Kiosk(Clock clock) {
		this.clock = clock;
	}

	Instant now() {
		return this.clock.instant();
	}

}
