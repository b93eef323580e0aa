package dev.beanwright.examples.definitions;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

@Configuration(proxyBeanMethods = false)
@ImportResource("classpath:examples/reading-room.xml")
class ExamSeasonConfig {

	@Bean
	public static ExamSeason examSeason() {
		return new ExamSeason();
	}

}
