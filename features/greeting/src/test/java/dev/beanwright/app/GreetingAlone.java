package dev.beanwright.app;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;

import dev.beanwright.app.channel.Channel;
import dev.beanwright.infra.database.EnableDatabase;

/**
 * This module alone, as an application for its tests.
 */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableDatabase
class GreetingAlone {

	@Bean
	public Channel stdoutChannel() {
		return new Channel("stdout", (name) -> System.out.println("Hey " + name));
	}

}
