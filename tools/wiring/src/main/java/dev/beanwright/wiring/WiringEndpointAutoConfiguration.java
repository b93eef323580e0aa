package dev.beanwright.wiring;

import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * Adds the endpoint once the application has the actuator, and exposes it.
 */
@AutoConfiguration
@ConditionalOnClass(value = ConditionalOnAvailableEndpoint.class, name = SpringFeatures.OLDEST_SUPPORTED)
@ConditionalOnAvailableEndpoint(endpoint = WiringEndpoint.class)
@Import(WiringWebExtensionConfig.class)
public final class WiringEndpointAutoConfiguration {

	@Bean
	@ConditionalOnMissingBean
	public WiringEndpoint wiringEndpoint(ApplicationContext context) {
		return new WiringEndpoint(context);
	}

}
