package dev.beanwright.wiring;

import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.wiring.web.WiringWebExtension;

@Configuration(proxyBeanMethods = false)
class WiringWebExtensionConfig {

	@Bean
	@ConditionalOnMissingBean
	public WiringWebExtension wiringWebExtension(ApplicationContext context) {
		return new WiringWebExtension(context);
	}

}
