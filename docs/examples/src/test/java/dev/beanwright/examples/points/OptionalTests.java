package dev.beanwright.examples.points;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

import jakarta.inject.Inject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.library.Reserve;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class OptionalTests extends Scenario {

	@Test
	@Tag("OPT-01")
	void notRequiredField() {
		assertThat(wire(FieldDesk.class).catalogue).as("untouched").isInstanceOf(Reserve.class);
		assertOneIsTakenButNotTwo(FieldDesk.class, (desk) -> desk.catalogue);
	}

	@Test
	@Tag("OPT-01")
	void notRequiredSetter() {
		assertThat(wire(SetterDesk.class).calls).isEmpty();
		assertOneIsTakenButNotTwo(SetterDesk.class, (desk) -> desk.calls.get(0));
	}

	@Test
	@Tag("OPT-02")
	void optionalWithAutowiredOrInject() {
		assertThat(wire(AutowiredDesk.class).catalogue).isEmpty();
		assertOneIsTakenButNotTwo(AutowiredDesk.class, (desk) -> desk.catalogue.orElseThrow());
		assertThat(wire(InjectDesk.class).catalogue).isEmpty();
		assertOneIsTakenButNotTwo(InjectDesk.class, (desk) -> desk.catalogue.orElseThrow());
	}

	@SuppressWarnings("deprecation")
	@Test
	@Tag("OPT-03")
	void anyRuntimeAnnotationNamedNullableWorks() {
		record JSpecify(@org.jspecify.annotations.Nullable Catalogue get) implements Supplier<Catalogue> {
		}
		record Jakarta(@jakarta.annotation.Nullable Catalogue get) implements Supplier<Catalogue> {
		}
		record Jsr305(@javax.annotation.Nullable Catalogue get) implements Supplier<Catalogue> {
		}
		record Spring(@org.springframework.lang.Nullable Catalogue get) implements Supplier<Catalogue> {
		}
		record HomeMade(@Nullable Catalogue get) implements Supplier<Catalogue> {
		}
		for (var desk : List.of(JSpecify.class, Jakarta.class, Jsr305.class, Spring.class, HomeMade.class)) {
			assertThat(wire(desk).get()).isNull();
			assertOneIsTakenButNotTwo(desk, (wired) -> wired.get());
		}
	}

	private <T> void assertOneIsTakenButNotTwo(Class<T> desk, Function<T, Catalogue> injected) {
		assertThat(injected.apply(wire(desk, Central.class))).isInstanceOf(Central.class);
		assertAmbiguous(() -> wire(desk, Central.class, Branch.class));
		assertThat(injected.apply(wire(desk, Central.class, Preferred.class))).isInstanceOf(Preferred.class);
	}

	static class FieldDesk {

		@Autowired(required = false)
		Catalogue catalogue = new Reserve();

	}

	static class SetterDesk {

		final List<Catalogue> calls = new ArrayList<>();

		@Autowired(required = false)
		void setCatalogue(Catalogue catalogue) {
			this.calls.add(catalogue);
		}

	}

	static class AutowiredDesk {

		@Autowired
		Optional<Catalogue> catalogue;

	}

	static class InjectDesk {

		@Inject
		Optional<Catalogue> catalogue;

	}

	@Retention(RetentionPolicy.RUNTIME)
	@interface Nullable {

	}

}
