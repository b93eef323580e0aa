package dev.beanwright.examples.config;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ModifierTests extends Scenario {

	@Test
	@Tag("CFG-05")
	void finalClassFailsUnlessItHasNoInstanceBeanMethod() {
		assertFails(() -> start(FinalConfig.class), BeanDefinitionParsingException.class)
			.hasMessageContaining("may not be final");
		assertThat(start(FinalStaticConfig.class).containsBean("shelf")).isTrue();
	}

	@Test
	@Tag("CFG-06")
	void privateOrFinalMethodFails() {
		assertFails(() -> start(PrivateMethodConfig.class), BeanDefinitionParsingException.class)
			.hasMessageContaining("must not be private or final");
		assertFails(() -> start(FinalMethodConfig.class), BeanDefinitionParsingException.class)
			.hasMessageContaining("must not be private or final");
	}

	@Test
	@Tag("CFG-07")
	void packagePrivateAndProtectedMethodsAreIntercepted() {
		var context = start(VisibilityConfig.class);
		assertThat(context.getBean(VisibilityConfig.class).shelf()).isSameAs(context.getBean("shelf"));
		assertThat(context.getBean(VisibilityConfig.class).branch()).isSameAs(context.getBean("branch"));
	}

	@Test
	@Tag("CFG-08")
	void staticMethodMayBePrivateAndIsNeverIntercepted() {
		var context = start(StaticMethodConfig.class);
		assertThat(context.getBean(Desk.class).catalogue()).isNotSameAs(context.getBean("catalogue"));
	}

	@Test
	@Tag("CFG-09")
	void nestedClassesAreFoundThroughTheOuterOne() {
		assertThat(start(OuterConfig.class).getBeanDefinitionNames()).contains("shelf", "branch");
		assertMissing(() -> start(OuterConfig.InnerConfig.class));
	}

	@Configuration
	static final class FinalConfig {

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

	@Configuration
	static final class FinalStaticConfig {

		@Bean
		static Shelf shelf() {
			return new Shelf();
		}

	}

	@Configuration
	static class PrivateMethodConfig {

		@Bean
		private Shelf shelf() {
			return new Shelf();
		}

	}

	@Configuration
	static class FinalMethodConfig {

		@Bean
		final Shelf shelf() {
			return new Shelf();
		}

	}

	@Configuration
	static class VisibilityConfig {

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

		@Bean
		protected Branch branch() {
			return new Branch();
		}

	}

	@Configuration
	static class StaticMethodConfig {

		@Bean
		Desk desk() {
			return new Desk(catalogue());
		}

		@Bean
		private static Catalogue catalogue() {
			return new Central();
		}

	}

	@Configuration
	static class OuterConfig {

		@Configuration
		static class NestedConfig {

			@Bean
			Shelf shelf() {
				return new Shelf();
			}

		}

		@Configuration
		class InnerConfig {

			@Bean
			Branch branch() {
				return new Branch();
			}

		}

	}

}
