package dev.beanwright.wiring;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.actuate.autoconfigure.endpoint.expose.EndpointExposure;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.web.bind.annotation.RequestMapping;

import dev.beanwright.wiring.recording.SpringFeatures;
import dev.beanwright.wiring.web.WiringPage;

/**
 * Adds the page wherever the endpoint is exposed over HTTP.
 */
@AutoConfiguration
@ConditionalOnWebApplication
@ConditionalOnClass(value = { RequestMapping.class, ConditionalOnAvailableEndpoint.class },
		name = SpringFeatures.OLDEST_SUPPORTED)
@ConditionalOnAvailableEndpoint(endpoint = WiringEndpoint.class, exposure = EndpointExposure.WEB)
public final class WiringPageAutoConfiguration {

	@Bean
	@ConditionalOnMissingBean
	public WiringPage wiringPage(ObjectProvider<PathMappedEndpoints> endpoints, Environment environment) {
		return new WiringPage(endpoints, environment, false);
	}

}
