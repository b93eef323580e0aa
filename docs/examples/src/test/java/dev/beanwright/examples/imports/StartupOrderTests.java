package dev.beanwright.examples.imports;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class StartupOrderTests extends Scenario {

	@Test
	@Tag("IMP-06")
	void configurationIsLoadedAndSubclassedBeforeOtherProcessorsRun() {
		start(LastCheck.class, HallConfig.class, Inspector.class, Surveyor.class);
		assertThat(this.journal.take()).containsExactly("factory post-processor: hall defined true, class proxied true",
				"bean post-processor built", "hall built", "all singletons ready");
	}

	@Configuration
	static class HallConfig {

		@Bean
		Room hall(Journal journal) {
			return new Room("hall", journal);
		}

	}

	static class Surveyor implements BeanFactoryPostProcessor {

		@Override
		public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
			boolean proxied = factory.getBeanDefinition("hallConfig").getBeanClassName().contains("$$SpringCGLIB$$");
			factory.getBean(Journal.class)
				.note("factory post-processor: hall defined %s, class proxied %s"
					.formatted(factory.containsBeanDefinition("hall"), proxied));
		}

	}

	record Inspector(Journal journal) implements BeanPostProcessor {

		Inspector {
			journal.note("bean post-processor built");
		}

	}

	record LastCheck(Journal journal) implements SmartInitializingSingleton {

		@Override
		public void afterSingletonsInstantiated() {
			this.journal.note("all singletons ready");
		}

	}

}
