package dev.beanwright.examples.enable;

import org.springframework.context.annotation.Bean;

public class WaivedFinesConfig {

	@Bean
	public Fines waivedFines() {
		return (daysLate) -> 0;
	}

}
