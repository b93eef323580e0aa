package dev.beanwright.wiring;

import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/**
 * Adds the endpoint once the application exposes it.
 */
@AutoConfiguration
@ConditionalOnAvailableEndpoint(WiringEndpoint.class)
public final class WiringEndpointAutoConfiguration {

	@Bean
	@ConditionalOnMissingBean
	public WiringEndpoint wiringEndpoint(ApplicationContext context) {
		return new WiringEndpoint(context);
	}

}
