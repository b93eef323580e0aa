package dev.beanwright.examples.enable;

import org.springframework.context.annotation.Bean;

class WaivedFinesConfig {

	@Bean
	public Fines waivedFines() {
		return (daysLate) -> 0;
	}

}
