package dev.beanwright.legacy.config;

import java.util.Properties;

import org.springframework.beans.factory.config.PropertyOverrideConfigurer;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/**
 * Overrides a value that the XML states literally, without editing the XML.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty("hello.legacy.greeting")
class GreetingOverrideConfig {

	// Static, because a post-processor is needed before any ordinary bean may be made.
	@Bean
	public static PropertyOverrideConfigurer greetingOverride(Environment environment) {
		Properties overrides = new Properties();
		overrides.setProperty(BundledXmlConfig.XML_HELLO + ".greeting", LegacyXmlProperties.of(environment).greeting());
		PropertyOverrideConfigurer configurer = new PropertyOverrideConfigurer();
		configurer.setProperties(overrides);
		return configurer;
	}

}
