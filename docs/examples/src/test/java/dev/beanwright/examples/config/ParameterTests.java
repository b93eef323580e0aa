package dev.beanwright.examples.config;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ParameterTests extends Scenario {

	@Test
	@Tag("CFG-12")
	void beanMethodParametersAreAutowired() {
		Search search = start(Central.class, Branch.class, SearchConfig.class).getBean(Search.class);
		assertThat(search.first()).isInstanceOf(Branch.class);
		assertThat(search.second()).isInstanceOf(Central.class);
		assertThat(search.limit()).isEqualTo(20);
	}

	@Test
	@Tag("CFG-20")
	void configurationConstructorMayTakeAnyBeanButItsOwn() {
		assertThat(start(Central.class, DeskConfig.class).getBean(Desk.class).catalogue()).isInstanceOf(Central.class);
		assertCycle(() -> start(SelfServingConfig.class));
	}

	record Search(Catalogue first, Catalogue second, int limit) {
	}

	@Configuration(proxyBeanMethods = false)
	static class SearchConfig {

		@Bean
		Search search(Catalogue branch, @Qualifier("central") Catalogue other, @Value("${search.limit:20}") int limit) {
			return new Search(branch, other, limit);
		}

	}

	@Configuration
	static class DeskConfig {

		private final Catalogue catalogue;

		DeskConfig(Catalogue catalogue) {
			this.catalogue = catalogue;
		}

		@Bean
		Desk desk() {
			return new Desk(this.catalogue);
		}

	}

	@Configuration
	static class SelfServingConfig {

		SelfServingConfig(Shelf shelf) {
		}

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

}
