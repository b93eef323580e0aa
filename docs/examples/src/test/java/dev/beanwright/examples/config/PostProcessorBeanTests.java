package dev.beanwright.examples.config;

import jakarta.annotation.PostConstruct;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class PostProcessorBeanTests extends Scenario {

	@Test
	@Tag("CFG-17")
	void instanceFactoryPostProcessorBuildsItsClassTooEarly(CapturedOutput log) {
		Injected config = wire(FactoryProcessorConfig.class, Central.class);
		assertThat(this.journal.take()).containsExactly("processed");
		assertThat(config.getClass().getName()).contains("$$SpringCGLIB$$");
		assertThat(config.catalogue).isNull();
		assertThat(config.name).isNull();
		assertThat(config.opened).isFalse();
		assertThat(log.getOut().lines()).singleElement().asString().startsWith("INFO").contains("is non-static");
	}

	@Test
	@Tag("CFG-17")
	void staticCuresIt(CapturedOutput log) {
		Injected config = wire(StaticProcessorConfig.class, Central.class);
		assertThat(this.journal.take()).containsExactly("processed");
		assertThat(config.catalogue).isInstanceOf(Central.class);
		assertThat(config.name).isEqualTo("Central");
		assertThat(config.opened).isTrue();
		assertThat(log.getOut()).isEmpty();
	}

	@Test
	@Tag("CFG-18")
	void instanceRegistryPostProcessorCostsTheProxy(CapturedOutput log) {
		var context = start(RegistryProcessorConfig.class);
		assertThat(context.getBean(RegistryProcessorConfig.class).shelf()).isNotSameAs(context.getBean("shelf"));
		assertThat(log).contains("WARN Cannot enhance");
	}

	@Test
	@Tag("CFG-19")
	void instanceBeanPostProcessorWorksWithAWarning(CapturedOutput log) {
		var context = start(BeanProcessorConfig.class, Central.class);
		assertThat(this.journal.take()).contains("central");
		assertThat(log.getOut())
			.containsPattern("WARN .* is not eligible for getting processed by all BeanPostProcessors");
		assertThat(context.getBean(BeanProcessorConfig.class).name).isEqualTo("${library.name:Central}");
		assertThat(wire(BeanProcessorConfig.class, Central.class, PropertySourcesPlaceholderConfigurer.class).name)
			.isEqualTo("Central");
	}

	static class Injected {

		@Autowired(required = false)
		Catalogue catalogue;

		@Value("${library.name:Central}")
		String name;

		boolean opened;

		@PostConstruct
		void open() {
			this.opened = true;
		}

	}

	@Configuration
	static class FactoryProcessorConfig extends Injected {

		@Bean
		BeanFactoryPostProcessor processor(Journal journal) {
			return (beanFactory) -> journal.note("processed");
		}

	}

	@Configuration
	static class StaticProcessorConfig extends Injected {

		@Bean
		static BeanFactoryPostProcessor processor(Journal journal) {
			return (beanFactory) -> journal.note("processed");
		}

	}

	@Configuration
	static class RegistryProcessorConfig {

		@Bean
		BeanDefinitionRegistryPostProcessor processor() {
			return (registry) -> registry.registerAlias("shelf", "rack");
		}

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

	@Configuration
	static class BeanProcessorConfig {

		@Value("${library.name:Central}")
		String name;

		@Bean
		Inventory inventory(Journal journal) {
			return new Inventory(journal);
		}

	}

	record Inventory(Journal journal) implements BeanPostProcessor {

		@Override
		public Object postProcessAfterInitialization(Object bean, String name) {
			this.journal.note(name);
			return bean;
		}

	}

}
