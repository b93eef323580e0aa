package dev.beanwright.wiring.web;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration;
import org.springframework.boot.actuate.autoconfigure.web.ManagementContextType;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/**
 * Serves the page beside the endpoint when the actuator has a port of its own. A browser
 * would not let the page on the main port read from there.
 */
@ManagementContextConfiguration(value = ManagementContextType.CHILD, proxyBeanMethods = false)
@ConditionalOnBean(WiringPage.class)
class ManagementPortConfig {

	@Bean
	public WiringPage managementWiringPage(ObjectProvider<PathMappedEndpoints> endpoints, Environment environment) {
		return new WiringPage(endpoints, environment, true);
	}

}
