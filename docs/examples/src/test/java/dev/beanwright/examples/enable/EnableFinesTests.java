package dev.beanwright.examples.enable;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.enable.EnableFines.Policy;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class EnableFinesTests extends Scenario {

	@Test
	void attributeSelectsTheConfiguration() {
		assertThat(start(CentralConfig.class).getBean(Fines.class).centsFor(3)).isEqualTo(60);
		assertThat(start(SchoolConfig.class).getBean(Fines.class).centsFor(3)).isZero();
	}

	@Test
	void scanFindsNeitherAlternative() {
		var scanner = new ClassPathScanningCandidateComponentProvider(true);
		assertThat(scanner.findCandidateComponents(Fines.class.getPackageName()))
			.extracting(BeanDefinition::getBeanClassName)
			.containsExactlyInAnyOrder(CentralConfig.class.getName(), SchoolConfig.class.getName());
	}

	@Configuration(proxyBeanMethods = false)
	@EnableFines
	static class CentralConfig {

	}

	// tag::use[]
	@Configuration(proxyBeanMethods = false)
	@EnableFines(Policy.WAIVED)
	static class SchoolConfig {

	}
	// end::use[]

}
