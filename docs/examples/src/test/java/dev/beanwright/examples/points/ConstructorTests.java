package dev.beanwright.examples.points;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.annotation.Autowired;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ConstructorTests extends Scenario {

	@Test
	@Tag("PNT-02")
	void soleConstructorNeedsNoAnnotationAndAllItsArguments() {
		assertThat(wire(Sole.class, Central.class).ran).isEqualTo("catalogue");
		assertMissing(() -> wire(Sole.class));
		assertMissing(() -> wire(SoleNotRequired.class));
	}

	@Test
	@Tag("PNT-03")
	void amongUnannotatedConstructorsOnlyTheEmptyOneRuns() {
		assertThat(wire(WithEmpty.class, Central.class).ran).isEqualTo("empty");
		assertFails(() -> wire(WithoutEmpty.class, Central.class, Shelf.class), BeanCreationException.class,
				BeanInstantiationException.class);
	}

	@Test
	@Tag("PNT-03")
	void recordPrefersItsCanonicalConstructor() {
		record Kiosk(Catalogue catalogue) {
			Kiosk() {
				this(null);
			}
		}
		assertThat(wire(Kiosk.class, Central.class).catalogue()).isInstanceOf(Central.class);
	}

	@Test
	@Tag("PNT-04")
	void requiredConstructorToleratesNoOtherAnnotatedOne() {
		assertFails(() -> wire(RequiredAndOptional.class, Central.class, Shelf.class), BeanCreationException.class)
			.hasMessageContaining("Invalid autowire-marked constructor");
	}

	@Test
	@Tag("PNT-05")
	void greediestSatisfiableOptionalConstructorRuns() {
		assertThat(wire(AllOptional.class, Central.class, Shelf.class).ran).isEqualTo("catalogue and shelf");
		assertThat(wire(AllOptional.class, Central.class).ran).isEqualTo("catalogue");
		assertThat(wire(AllOptional.class).ran).isEqualTo("empty");
	}

	static class Sole {

		final String ran;

		Sole(Catalogue catalogue) {
			this.ran = "catalogue";
		}

	}

	static class SoleNotRequired {

		@Autowired(required = false)
		SoleNotRequired(Catalogue catalogue) {
		}

	}

	static class WithEmpty {

		final String ran;

		WithEmpty() {
			this.ran = "empty";
		}

		WithEmpty(Catalogue catalogue) {
			this.ran = "catalogue";
		}

	}

	static class WithoutEmpty {

		WithoutEmpty(Catalogue catalogue) {
		}

		WithoutEmpty(Shelf shelf) {
		}

	}

	static class RequiredAndOptional {

		@Autowired
		RequiredAndOptional(Catalogue catalogue) {
		}

		@Autowired(required = false)
		RequiredAndOptional(Shelf shelf) {
		}

	}

	static class AllOptional {

		final String ran;

		AllOptional() {
			this.ran = "empty";
		}

		@Autowired(required = false)
		AllOptional(Catalogue catalogue) {
			this.ran = "catalogue";
		}

		@Autowired(required = false)
		AllOptional(Catalogue catalogue, Shelf shelf) {
			this.ran = "catalogue and shelf";
		}

	}

}
