package dev.beanwright.examples.config;

import java.util.List;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class FullAndLiteTests extends Scenario {

	@Test
	@Tag("CFG-02")
	void fullModeInterceptsEveryCallOnTheManagedInstance() {
		var context = start(FullConfig.class);
		FullConfig config = context.getBean(FullConfig.class);
		assertThat(config.getClass().getName()).isEqualTo(FullConfig.class.getName() + "$$SpringCGLIB$$0");
		assertThat(context.getBean("catalogue")).isSameAs(context.getBean(Desk.class).catalogue())
			.isSameAs(config.catalogue());
		assertThat(config.built).isOne();
		assertThat(new FullConfig().catalogue()).isNotSameAs(context.getBean("catalogue"));
	}

	@Test
	@Tag("CFG-03")
	void liteModeLeavesCallsAloneAndAllowsFinalAndPrivate() {
		var context = start(LiteConfig.class);
		assertThat(context.getBean(LiteConfig.class)).isExactlyInstanceOf(LiteConfig.class);
		assertThat(context.getBean("calling", Desk.class).catalogue()).isNotSameAs(context.getBean("catalogue"));
		assertThat(context.getBean("injected", Desk.class).catalogue()).isSameAs(context.getBean("catalogue"));
	}

	@Test
	@Tag("CFG-04")
	void componentAndPlainClassAreLite() {
		for (Class<?> type : List.of(ComponentBeans.class, PlainBeans.class)) {
			var context = start(type);
			assertThat(context.getBean(type)).isExactlyInstanceOf(type);
			assertThat(context.getBean(Desk.class).catalogue()).isNotSameAs(context.getBean("catalogue"));
		}
	}

	@Test
	@Tag("CFG-21")
	void inheritedBeanMethodsAreRegisteredAndIntercepted() {
		var context = start(ChildConfig.class);
		assertThat(context.getBean(Desk.class).catalogue()).isSameAs(context.getBean("catalogue"));
	}

	@Configuration
	static class FullConfig {

		int built;

		@Bean
		Catalogue catalogue() {
			this.built++;
			return new Central();
		}

		@Bean
		Desk desk() {
			return new Desk(catalogue());
		}

	}

	@Configuration
	static class ChildConfig extends FullConfig {

	}

	@Configuration(proxyBeanMethods = false)
	static final class LiteConfig extends FinalMethod {

		@Bean
		private Desk calling() {
			return new Desk(catalogue());
		}

		@Bean
		Desk injected(Catalogue catalogue) {
			return new Desk(catalogue);
		}

	}

	static class FinalMethod {

		@Bean
		final Catalogue catalogue() {
			return new Central();
		}

	}

	static class PlainBeans {

		@Bean
		Catalogue catalogue() {
			return new Central();
		}

		@Bean
		Desk desk() {
			return new Desk(catalogue());
		}

	}

	@Component
	static class ComponentBeans extends PlainBeans {

	}

}
