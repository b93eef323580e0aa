package library;

import java.time.Clock;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

// Wrong on purpose: a proxied configuration cannot be final.
@Configuration
final class ClockWiring {

	@Bean
	Clock clock() {
		return Clock.systemUTC();
	}

}
