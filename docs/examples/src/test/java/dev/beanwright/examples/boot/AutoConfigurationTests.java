package dev.beanwright.examples.boot;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.actuate.beans.BeansEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.io.DefaultResourceLoader;

import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class AutoConfigurationTests extends Scenario {

	@Test
	@Tag("BOOT-06")
	void autoConfigurationIsLiteAndListedInTheImportsFile(@TempDir Path folder) throws IOException {
		Path metaInf = folder.resolve("META-INF");
		Files.createDirectories(metaInf.resolve("spring"));
		Files.writeString(metaInf.resolve("spring/" + AutoConfiguration.class.getName() + ".imports"),
				Listed.class.getName());
		Files.writeString(metaInf.resolve("spring.factories"),
				EnableAutoConfiguration.class.getName() + "=" + InFactories.class.getName());
		try (var loader = new URLClassLoader(new URL[] { folder.toUri().toURL() }, getClass().getClassLoader())) {
			var context = bootBuilder(Application.class).resourceLoader(new DefaultResourceLoader(loader)).run();
			assertThat(context.getBean(Listed.class).shelf()).as("lite mode").isNotSameAs(context.getBean("shelf"));
			assertThat(context.getBeansOfType(InFactories.class)).isEmpty();
		}
		assertThat(EnableAutoConfiguration.class.getAnnotation(Import.class).value()).singleElement()
			.matches(ImportSelector.class::isAssignableFrom);
	}

	@Test
	@Tag("DEF-07")
	void mostAutoConfiguredBeansHaveRoleZeroAndActuatorOmitsRoleTwo() {
		var context = boot(Application.class);
		var factory = context.getBeanFactory();
		Map<Integer, List<String>> byRole = Stream.of(factory.getBeanDefinitionNames())
			.collect(Collectors.groupingBy((name) -> factory.getBeanDefinition(name).getRole()));
		assertThat(byRole.get(0)).hasSizeGreaterThan(factory.getBeanDefinitionCount() / 2);
		Set<String> listed = new BeansEndpoint(context).beans().getContexts().get(context.getId()).getBeans().keySet();
		assertThat(listed).containsAnyElementsOf(byRole.get(0)).doesNotContainAnyElementsOf(byRole.get(2));
	}

	@Configuration(proxyBeanMethods = false)
	@EnableAutoConfiguration
	static class Application {

	}

	@AutoConfiguration
	static class Listed {

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

	@AutoConfiguration
	static class InFactories {

	}

}
