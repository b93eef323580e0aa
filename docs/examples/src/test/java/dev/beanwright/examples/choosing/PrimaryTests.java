package dev.beanwright.examples.choosing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.support.Javac;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class PrimaryTests extends Scenario {

	@Test
	@Tag("INJ-03")
	void primaryWins() {
		assertThat(wire(Desk.class, Branch.class, Preferred.class).catalogue()).isInstanceOf(Preferred.class);
	}

	@Test
	@Tag("INJ-04")
	void primaryBeatsAMatchingName() {
		// tag::primary-beats-name[]
		@Primary
		record Town() implements Catalogue {
		}
		record BranchDesk(Catalogue branch) {
		}
		assertThat(wire(BranchDesk.class, Town.class, Branch.class).branch()).isInstanceOf(Town.class);
		// end::primary-beats-name[]
	}

	@Test
	@Tag("INJ-06")
	void twoPrimariesAreAmbiguousOnlyWhereOneMustBeChosen() {
		@Primary
		record Town() implements Catalogue {
		}
		record TownDesk(Catalogue town) {
		}
		record Search(List<Catalogue> all, @Qualifier("town") Catalogue first) {
		}
		assertAmbiguous(() -> wire(TownDesk.class, Town.class, Preferred.class));
		Search search = wire(Search.class, Town.class, Preferred.class);
		assertThat(search.all()).hasSize(2);
		assertThat(search.first()).isInstanceOf(Town.class);
	}

	@Test
	@Tag("INJ-17")
	void primaryOnAFieldDoesNotCompile(@TempDir Path folder) {
		assertThat(Javac.errors(folder, """
				class Desk {
					@org.springframework.context.annotation.Primary Object catalogue;
				}
				""")).containsExactly("compiler.err.annotation.type.not.applicable");
	}

	@Test
	@Tag("INJ-17")
	void homeMadePrimaryIsJustAQualifier() {
		@HomeMade.Primary
		record Town() implements Catalogue {
		}
		record MarkedDesk(@HomeMade.Primary Catalogue catalogue) {
		}
		assertAmbiguous(() -> wire(Desk.class, Town.class, Branch.class));
		assertMissing(() -> wire(MarkedDesk.class, Preferred.class, Branch.class));
	}

	interface HomeMade {

		@Qualifier
		@Retention(RetentionPolicy.RUNTIME)
		@interface Primary {

		}

	}

}
