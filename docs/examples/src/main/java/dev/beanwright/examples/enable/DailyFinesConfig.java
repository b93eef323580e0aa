package dev.beanwright.examples.enable;

import org.springframework.context.annotation.Bean;

// No @Configuration: a component scan must not find what only the selector may choose.
class DailyFinesConfig {

	private static final int CENTS_A_DAY = 20;

	@Bean
	public Fines dailyFines() {
		return (daysLate) -> daysLate * CENTS_A_DAY;
	}

}
