package dev.beanwright.examples.jakarta;

import java.util.List;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class InjectTests extends Scenario {

	@Test
	@Tag("JSR-09")
	void injectWorksLikeARequiredAutowired() {
		LoanDesk desk = wire(LoanDesk.class, Central.class, Branch.class);
		assertThat(desk.fromConstructor).isInstanceOf(Central.class);
		assertThat(desk.branch).isInstanceOf(Branch.class);
		assertThat(desk.fromMethod).isInstanceOf(Central.class);
		assertThat(Inject.class.getDeclaredMethods()).isEmpty();
		assertMissing(() -> wire(LoanDesk.class));
	}

	@Test
	@Tag("JSR-10")
	void nullableMakesInjectOptional() {
		assertThat(wire(NullableDesk.class).catalogue).isNull();
		assertThat(wire(NullableDesk.class, Central.class).catalogue).isInstanceOf(Central.class);
	}

	@Test
	@Tag("JSR-11")
	void namedNamesAndQualifiesAndMixesWithSpring() {
		@Named("town")
		record TownCatalogue() implements Catalogue {
		}
		@Singleton
		@Component("school")
		record SchoolCatalogue() implements Catalogue {
		}
		record Search(@Qualifier("town") Catalogue first, @Named("school") Catalogue second) {
		}
		var context = start(TownCatalogue.class, SchoolCatalogue.class, Search.class);
		assertThat(context.getBean(Search.class).first()).isSameAs(context.getBean("town"));
		assertThat(context.getBean(Search.class).second()).isSameAs(context.getBean("school"));
		assertThat(List.of("town", "school")).allMatch(context::isSingleton);
	}

	@Test
	@Tag("JSR-12")
	void javaxAnnotationsAreSilentlyIgnored() {
		OldDesk desk = wire(OldDesk.class, Central.class);
		assertThat(desk.injected).isNull();
		assertThat(desk.resource).isNull();
		assertThat(desk.opened).isFalse();
	}

	@Test
	@Tag("JSR-12")
	void javaxNamedAndProviderMeanNothing() {
		@javax.inject.Named("town")
		record TownCatalogue() implements Catalogue {
		}
		record NamedDesk(@javax.inject.Named("branch") Catalogue catalogue) {
		}
		record ProviderDesk(javax.inject.Provider<Catalogue> catalogue) {
		}
		assertThat(start(TownCatalogue.class).containsBean("town")).isFalse();
		assertAmbiguous(() -> wire(NamedDesk.class, Central.class, Branch.class));
		assertMissing(() -> wire(ProviderDesk.class, Central.class));
	}

	static class LoanDesk {

		@Inject
		Catalogue branch;

		Catalogue fromConstructor;

		Catalogue fromMethod;

		LoanDesk() {
		}

		@Inject
		LoanDesk(Catalogue central) {
			this.fromConstructor = central;
		}

		@Inject
		void equip(Catalogue central) {
			this.fromMethod = central;
		}

	}

	static class NullableDesk {

		@Inject
		@Nullable Catalogue catalogue;

	}

	static class OldDesk {

		@javax.inject.Inject
		Catalogue injected;

		@javax.annotation.Resource
		Catalogue resource;

		boolean opened;

		@javax.annotation.PostConstruct
		void open() {
			this.opened = true;
		}

	}

}
