package dev.beanwright.examples.boot;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.test.context.AnnotatedClassFinder;

import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class BootConfigurationTests extends Scenario {

	@Test
	@Tag("BOOT-05")
	void twoBootConfigurationsStartButConfuseTheTestSupport() {
		assertThat(boot(CentralApplication.class, BranchApplication.class)
			.getBeansWithAnnotation(SpringBootConfiguration.class)).hasSize(2);
		var searchOfSpringBootTest = new AnnotatedClassFinder(SpringBootConfiguration.class);
		assertFails(() -> searchOfSpringBootTest.findFromClass(getClass()), IllegalStateException.class)
			.hasMessageContaining("Found multiple @SpringBootConfiguration");
	}

	@SpringBootConfiguration
	static class CentralApplication {

	}

	@SpringBootConfiguration
	static class BranchApplication {

	}

}
