package dev.beanwright.examples.points;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

import jakarta.annotation.Priority;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Preferred;
import dev.beanwright.examples.library.Reserve;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class CollectionTests extends Scenario {

	@Test
	@Tag("COL-01")
	void everyShapeHoldsAllCandidatesInRegistrationOrder() {
		Search search = wire(Search.class, Reserve.class, Central.class, Preferred.class, HiddenConfig.class);
		assertThat(search.list()).hasExactlyElementsOfTypes(Reserve.class, Central.class, Preferred.class);
		assertThat(search.array()).containsExactlyElementsOf(search.list());
		assertThat(search.set()).containsExactlyElementsOf(search.list());
		assertThat(search.map().keySet()).containsExactly("reserve", "central", "preferred");
	}

	@Test
	@Tag("COL-01")
	void consumerIsLeftOutOfItsOwnList() {
		record Union(List<Catalogue> parts) implements Catalogue {
		}
		assertThat(wire(Union.class, Central.class).parts()).hasExactlyElementsOfTypes(Central.class);
	}

	@Test
	@Tag("COL-02")
	void listsAndArraysAreSortedWithUnorderedBeansLast() {
		record Second() implements Catalogue, Ordered {
			@Override
			public int getOrder() {
				return 2;
			}
		}
		@Priority(3)
		record Third() implements Catalogue {
		}
		Search search = wire(Search.class, Central.class, Third.class, Second.class, First.class);
		assertThat(search.list()).hasExactlyElementsOfTypes(First.class, Second.class, Third.class, Central.class);
		assertThat(search.array()).containsExactlyElementsOf(search.list());
	}

	@Test
	@Tag("COL-03")
	void setsCollectionsAndMapsAreNotSorted() {
		Search search = wire(Search.class, Central.class, First.class);
		assertThat(search.set()).hasExactlyElementsOfTypes(Central.class, First.class);
		assertThat(search.collection()).hasExactlyElementsOfTypes(Central.class, First.class);
		assertThat(search.map().keySet()).containsExactly("central", "first");
	}

	@Test
	@Tag("COL-04")
	void lowestPrecedenceTiesWithUnorderedBeans() {
		@Order(Ordered.LOWEST_PRECEDENCE)
		record Last() implements Catalogue {
		}
		assertThat(wire(Search.class, Last.class, Central.class).list()).hasExactlyElementsOfTypes(Last.class,
				Central.class);
	}

	@Test
	@Tag("COL-05")
	void qualifiedListTakesOnlyMatchesEvenNonDefaultOnes() {
		@Qualifier("local")
		record North() implements Catalogue {
		}
		record LocalSearch(@Qualifier("local") List<Catalogue> list) {
		}
		assertThat(wire(LocalSearch.class, Central.class, North.class, HiddenConfig.class).list())
			.hasExactlyElementsOfTypes(North.class, Branch.class);
	}

	@Test
	@Tag("COL-06")
	void withoutElementsAFieldFailsAndAParameterIsEmpty() {
		assertMissing(() -> wire(FieldSearch.class));
		assertThat(wire(OptionalFieldSearch.class).list).isNull();
		assertThat(wire(Search.class).list()).isEmpty();
		assertThat(start(CountConfig.class).getBean("catalogueCount")).isEqualTo(0);
	}

	@Test
	@Tag("COL-07")
	void listBeanIsInjectedOnlyWithoutElementBeans() {
		assertThat(wire(FieldSearch.class, ListConfig.class).list).hasExactlyElementsOfTypes(Branch.class);
		assertThat(wire(FieldSearch.class, ListConfig.class, Central.class).list)
			.hasExactlyElementsOfTypes(Central.class);
	}

	@Test
	@Tag("COL-07")
	void listBeanNamedLikeThePointBeatsElementBeans() {
		record NamedSearch(List<Catalogue> branches) {
		}
		assertThat(wire(NamedSearch.class, ListConfig.class, Central.class).branches())
			.hasExactlyElementsOfTypes(Branch.class);
	}

	record Search(List<Catalogue> list, Catalogue[] array, Set<Catalogue> set, Collection<Catalogue> collection,
			Map<String, Catalogue> map) {
	}

	@Order(1)
	record First() implements Catalogue {
	}

	static class FieldSearch {

		@Autowired
		List<Catalogue> list;

	}

	static class OptionalFieldSearch {

		@Autowired(required = false)
		List<Catalogue> list;

	}

	@Configuration(proxyBeanMethods = false)
	static class HiddenConfig {

		@Bean(autowireCandidate = false)
		Catalogue closed() {
			return new Central();
		}

		@Bean(defaultCandidate = false)
		@Qualifier("local")
		Catalogue branch() {
			return new Branch();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class CountConfig {

		@Bean
		Integer catalogueCount(List<Catalogue> catalogues) {
			return catalogues.size();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class ListConfig {

		@Bean
		List<Catalogue> branches() {
			return List.of(new Branch());
		}

	}

}
