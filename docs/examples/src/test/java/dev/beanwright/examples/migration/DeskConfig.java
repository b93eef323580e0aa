package dev.beanwright.examples.migration;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Desk;

@Configuration(proxyBeanMethods = false)
class DeskConfig {

	private static final String BRANCH = "branch";

	@Bean
	public Desk desk(@Qualifier(BRANCH) Catalogue catalogue) {
		return new Desk(catalogue);
	}

}
