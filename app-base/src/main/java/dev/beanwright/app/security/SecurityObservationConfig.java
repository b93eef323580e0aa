package dev.beanwright.app.security;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.observation.SecurityObservationSettings;

/**
 * Observes a request as a whole, and not each security filter as well. The setting
 * {@code management.observations.enable} would drop those observations, but leave every
 * filter wrapped for them.
 */
@Configuration(proxyBeanMethods = false)
class SecurityObservationConfig {

	@Bean
	public SecurityObservationSettings securityObservationSettings() {
		return SecurityObservationSettings.noObservations();
	}

}
