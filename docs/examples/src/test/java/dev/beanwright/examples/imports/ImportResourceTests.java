package dev.beanwright.examples.imports;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;
import org.springframework.beans.factory.support.BeanDefinitionOverrideException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;
import org.springframework.core.env.MapPropertySource;

import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.scanning.found.Kiosk;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ImportResourceTests extends Scenario {

	@Test
	@Tag("IMP-04")
	void xmlMixesWithScanningAndImports(@TempDir Path folder) throws IOException {
		Files.writeString(folder.resolve("desk.xml"), document("", """
				<bean class="Desk" autowire="constructor"/>
				"""));
		var context = prepare(MixedConfig.class);
		context.getEnvironment()
			.getPropertySources()
			.addFirst(new MapPropertySource("test", Map.of("library.folder", folder.toString())));
		context.refresh();
		assertThat(context.getBean(Shelf.class).getLabel()).isEqualTo("From XML");
		assertThat(context.getBean(Desk.class).catalogue()).isInstanceOf(Central.class);
		assertThat(context.getBeansOfType(Kiosk.class)).hasSize(1);
	}

	@Test
	@Tag("IMP-04")
	void absentFileFails() {
		assertFails(() -> start(AbsentConfig.class), BeanDefinitionStoreException.class, FileNotFoundException.class);
	}

	@Test
	@Tag("IMP-05")
	void xmlBeatsABeanMethodOfTheSameNameButBootRefuses() {
		assertThat(start(ShelfConfig.class).getBean(Shelf.class).getLabel()).isEqualTo("From XML");
		assertFails(() -> boot(ShelfConfig.class), BeanDefinitionParsingException.class,
				BeanDefinitionOverrideException.class);
	}

	// tag::mixed[]
	@Configuration(proxyBeanMethods = false)
	@ComponentScan(basePackageClasses = Kiosk.class)
	@Import(Central.class)
	@ImportResource({ "classpath:facts/shelf.xml", "file:${library.folder}/desk.xml" })
	static class MixedConfig {

	}
	// end::mixed[]

	@Configuration(proxyBeanMethods = false)
	@ImportResource("classpath:facts/absent.xml")
	static class AbsentConfig {

	}

	@Configuration(proxyBeanMethods = false)
	@ImportResource("classpath:facts/shelf.xml")
	static class ShelfConfig {

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

}
