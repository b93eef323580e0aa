package dev.beanwright.examples.points;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

import jakarta.inject.Provider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Scope;
import org.springframework.core.annotation.Order;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.library.Reserve;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ProviderTests extends Scenario {

	@Test
	@Tag("OPT-04")
	void providersMoveTheFailureFromStartupToTheCall() {
		for (Supplier<Catalogue> none : wire(Providers.class).all()) {
			assertFails(none::get, NoSuchBeanDefinitionException.class);
		}
		for (Supplier<Catalogue> two : wire(Providers.class, Central.class, Branch.class).all()) {
			assertFails(two::get, NoUniqueBeanDefinitionException.class);
		}
		assertThat(wire(Providers.class, Central.class).all()).map(Supplier::get).hasOnlyElementsOfType(Central.class);
		assertThat(wire(Providers.class, Central.class, Preferred.class).all()).map(Supplier::get)
			.hasOnlyElementsOfType(Preferred.class);
	}

	@Test
	@Tag("OPT-05")
	void ifAvailableToleratesNone() {
		ObjectProvider<Catalogue> none = provider();
		assertThat(none.getIfAvailable()).isNull();
		assertThat(none.getIfAvailable(Reserve::new)).isInstanceOf(Reserve.class);
		assertThat(passedBy(none::ifAvailable)).isEmpty();

		ObjectProvider<Catalogue> one = provider(Central.class);
		assertThat(one.getIfAvailable()).isInstanceOf(Central.class).isSameAs(one.getIfAvailable(Reserve::new));
		assertThat(passedBy(one::ifAvailable)).hasExactlyElementsOfTypes(Central.class);
	}

	@Test
	@Tag("OPT-05")
	void ifAvailableToleratesTwoOnlyWithAPrimary() {
		ObjectProvider<Catalogue> two = provider(Central.class, Branch.class);
		assertFails(two::getIfAvailable, NoUniqueBeanDefinitionException.class);
		assertFails(() -> two.getIfAvailable(Reserve::new), NoUniqueBeanDefinitionException.class);
		assertFails(() -> passedBy(two::ifAvailable), NoUniqueBeanDefinitionException.class);

		ObjectProvider<Catalogue> withPrimary = provider(Central.class, Preferred.class);
		assertThat(withPrimary.getIfAvailable()).isInstanceOf(Preferred.class)
			.isSameAs(withPrimary.getIfAvailable(Reserve::new));
		assertThat(passedBy(withPrimary::ifAvailable)).hasExactlyElementsOfTypes(Preferred.class);
	}

	@Test
	@Tag("OPT-06")
	void ifUniqueToleratesNoneAndTwo() {
		for (ObjectProvider<Catalogue> undecided : List.of(provider(), provider(Central.class, Branch.class))) {
			assertThat(undecided.getIfUnique()).isNull();
			assertThat(passedBy(undecided::ifUnique)).isEmpty();
		}
		assertThat(provider(Central.class).getIfUnique()).isInstanceOf(Central.class);
		assertThat(passedBy(provider(Central.class)::ifUnique)).hasExactlyElementsOfTypes(Central.class);
	}

	@Test
	@Tag("OPT-06")
	void primaryOrSoleRegularBeanCountsAsUnique() {
		assertThat(provider(Central.class, Preferred.class).getIfUnique()).isInstanceOf(Preferred.class);
		assertThat(passedBy(provider(Central.class, Preferred.class)::ifUnique))
			.hasExactlyElementsOfTypes(Preferred.class);
		assertThat(provider(Central.class, Reserve.class).getIfUnique()).isInstanceOf(Central.class);
	}

	@Test
	@Tag("OPT-07")
	void onlyOrderedStreamSorts() {
		@Order(1)
		record First() implements Catalogue {
		}
		ObjectProvider<Catalogue> provider = provider(Central.class, First.class);
		assertThat(provider.stream()).hasExactlyElementsOfTypes(Central.class, First.class);
		assertThat(passedBy(provider::forEach)).hasExactlyElementsOfTypes(Central.class, First.class);
		assertThat(provider.orderedStream()).hasExactlyElementsOfTypes(First.class, Central.class);
	}

	@Test
	@Tag("OPT-08")
	void prototypeIsFreshOnlyThroughAProvider() {
		@Scope("prototype")
		record Printout(Journal journal) implements Catalogue {
			Printout {
				journal.note("printed");
			}
		}
		var context = start(Printout.class, Desk.class);
		assertThat(context.getBean(Desk.class).catalogue()).isSameAs(context.getBean(Desk.class).catalogue());
		assertThat(this.journal.take()).hasSize(1);

		Providers providers = wire(Providers.class, Printout.class);
		assertThat(this.journal.take()).isEmpty();
		assertThat(providers.all()).allSatisfy((provider) -> assertThat(provider.get()).isNotSameAs(provider.get()));
	}

	private ObjectProvider<Catalogue> provider(Class<?>... catalogues) {
		return wire(Providers.class, catalogues).provider();
	}

	private static List<Catalogue> passedBy(Consumer<Consumer<Catalogue>> method) {
		List<Catalogue> passed = new ArrayList<>();
		method.accept(passed::add);
		return passed;
	}

	record Providers(ObjectProvider<Catalogue> provider, ObjectFactory<Catalogue> factory,
			Provider<Catalogue> jakarta) {

		List<Supplier<Catalogue>> all() {
			return List.of(this.provider::getObject, this.factory::getObject, this.jakarta::get);
		}

	}

}
