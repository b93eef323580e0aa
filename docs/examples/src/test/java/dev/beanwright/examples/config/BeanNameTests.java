package dev.beanwright.examples.config;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;
import org.springframework.beans.factory.support.BeanDefinitionOverrideException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class BeanNameTests extends Scenario {

	@Test
	@Tag("CFG-10")
	void overloadsFailUnlessAllowedAndThenMakeOneBean() {
		assertFails(() -> start(OverloadConfig.class), BeanDefinitionParsingException.class)
			.hasMessageContaining("overloaded @Bean methods");
		assertThat(wire(Desk.class, AllowedOverloadConfig.class, Shelf.class).catalogue()).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("CFG-11")
	void nameIsTheMethodsUnlessNamesAreGiven() {
		var context = start(NamingConfig.class);
		assertThat(context.getBeanNamesForType(Catalogue.class)).containsExactly("getCentral", "north");
		assertThat(context.getAliases("north")).containsExactly("local");
		assertThat(context.containsBean("branch")).isFalse();
	}

	@Test
	@Tag("CFG-22")
	void laterClassWinsASharedNameButBootRefuses() {
		assertThat(start(CentralConfig.class, BranchConfig.class).getBean("catalogue")).isInstanceOf(Branch.class);
		assertFails(() -> boot(CentralConfig.class, BranchConfig.class), BeanDefinitionOverrideException.class);
	}

	@Test
	@Tag("CFG-22")
	void sharedNameWithinOneClassAlwaysFails() {
		assertFails(() -> start(ClashConfig.class), BeanDefinitionOverrideException.class);
	}

	@Configuration(proxyBeanMethods = false)
	static class OverloadConfig {

		@Bean
		Catalogue catalogue() {
			return new Central();
		}

		@Bean
		Catalogue catalogue(Shelf shelf) {
			return new Branch();
		}

	}

	@SuppressWarnings("deprecation")
	@Configuration(proxyBeanMethods = false, enforceUniqueMethods = false)
	static class AllowedOverloadConfig extends OverloadConfig {

	}

	@Configuration(proxyBeanMethods = false)
	static class NamingConfig {

		@Bean
		Catalogue getCentral() {
			return new Central();
		}

		@Bean({ "north", "local" })
		Catalogue branch() {
			return new Branch();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class CentralConfig {

		@Bean
		Catalogue catalogue() {
			return new Central();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class BranchConfig {

		@Bean
		Catalogue catalogue() {
			return new Branch();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class ClashConfig {

		@Bean("catalogue")
		Catalogue central() {
			return new Central();
		}

		@Bean("catalogue")
		Catalogue branch() {
			return new Branch();
		}

	}

}
