package dev.beanwright.app.fixed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import java.util.stream.Collectors;

import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/**
 * Refuses to start built-in beans with settings that might choose others. Spring would
 * ignore those settings without a word, even one that turns a security check on.
 */
final class ChoiceGuard implements ApplicationContextInitializer<ConfigurableApplicationContext> {

	@Override
	public void initialize(ConfigurableApplicationContext context) {
		if (SpringProperties.getFlag(AbstractAotProcessor.AOT_PROCESSING)) {
			// It runs just before the first configuration class is read.
			BeanDefinitionRegistryPostProcessor start = (registry) -> ChoiceRecorder.watch(context.getEnvironment());
			context.addBeanFactoryPostProcessor(start);
		}
		else if (AotDetector.useGeneratedArtifacts()) {
			check(builtIn(), context.getEnvironment());
		}
	}

	static void check(Properties builtIn, Environment environment) {
		Choices choices = new Choices(environment);
		String differences = builtIn.stringPropertyNames()
			.stream()
			.filter((setting) -> !choices.describe(setting).equals(builtIn.getProperty(setting)))
			.sorted()
			.map((setting) -> "%n  %s%n    built with: %s%n    now: %s".formatted(setting, builtIn.getProperty(setting),
					choices.describe(setting)))
			.collect(Collectors.joining());
		if (!differences.isEmpty()) {
			throw new FailureAnalyzedException(
					"This jar's beans were chosen when it was built, by settings that have changed:" + differences,
					"Build it again with these settings, or start it without -Dspring.aot.enabled=true.");
		}
	}

	private static Properties builtIn() {
		try {
			return PropertiesLoaderUtils
				.loadProperties(new EncodedResource(new ClassPathResource(Choices.BUILT_IN), StandardCharsets.UTF_8));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
