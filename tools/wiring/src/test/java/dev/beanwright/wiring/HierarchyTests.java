package dev.beanwright.wiring;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.Plain;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Parent and child contexts.
 */
class HierarchyTests {

	@Test
	void childReportsItsParentsBeans() {
		Fixtures parent = Fixtures.given("diesel");
		parent.wiring();
		Fixtures child = Fixtures.given().and("car", ByConstructor.class);
		child.context.setParent(parent.context);
		assertThat(child.bean("car").injections()).map(Fixtures::summary).containsExactly("[diesel] only-candidate");
		assertThat(child.bean("diesel")).extracting(BeanWiring::level, BeanWiring::usedBy)
			.containsExactly(1, List.of("car"));
	}

	@Test
	void whyReachesTheChildAndRunsNothingInTheParent() throws Exception {
		Launch launch = Launch.java("-cp", System.getProperty("java.class.path"), Family.class.getName(), "why", "car");
		assertThat(launch.output()).startsWith("car (").contains("got diesel").doesNotContain("running");
		assertThat(launch.exitCode()).isZero();
	}

	static final class Family {

		private Family() {
		}

		public static void main(String[] args) {
			new SpringApplicationBuilder(Parent.class).child(Child.class).web(WebApplicationType.NONE).run(args);
		}

	}

	static class Parent {

		@Bean
		public Engine diesel() {
			return new Plain();
		}

		@Bean
		public CommandLineRunner runner() {
			return (args) -> System.err.println("running");
		}

	}

	static class Child {

		@Bean
		public ByConstructor car(Engine engine) {
			return new ByConstructor(engine);
		}

	}

}
