package dev.beanwright.examples.migration;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Desk;

@Configuration(proxyBeanMethods = false)
class CarelessDeskConfig {

	@Bean
	public Desk desk(Catalogue branch) {
		return new Desk(branch);
	}

}
