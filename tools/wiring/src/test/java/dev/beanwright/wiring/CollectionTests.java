package dev.beanwright.wiring;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

import dev.beanwright.wiring.Fixtures.ByList;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.First;
import dev.beanwright.wiring.Fixtures.Plain;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Points that take several beans. Names start with the id of the fact.
 */
class CollectionTests {

	@Test
	void col01EveryKindOfCollectionTakesAllCandidatesButTheConsumer() {
		assertThat(Fixtures.given()
			.and("a", Fixtures.FALLBACK)
			.and("b", Fixtures.PRIMARY)
			.and("hidden", Fixtures.HIDDEN)
			.points(Composite.class)).hasSize(4)
			.containsOnly("[a, b] collection; hidden: it is not an autowire candidate; "
					+ "consumer: it is the consumer itself, or is made by it");
	}

	@Test
	void col02ListsAndArraysAreReportedInTheirSortedOrder() {
		assertThat(ordered().points(Sorted.class)).containsExactly("[one, two, three, plain] collection",
				"[one, two, three, plain] collection");
	}

	@Test
	void col03OtherCollectionsKeepRegistrationOrder() {
		assertThat(ordered().points(Unsorted.class)).hasSize(3).containsOnly("[plain, three, two, one] collection");
	}

	@Test
	void col04LowestPrecedenceTiesWithUnorderedBeans() {
		assertThat(Fixtures.given().and("last", Last.class).and("plain").outcome(ByList.class))
			.isEqualTo("[last, plain] collection");
	}

	@Test
	void col05QualifiedListTakesOnlyMatchingBeans() {
		assertThat(Fixtures.given("fast", "slow")
			.and("b", Fixtures.LABELLED_FAST, Fixtures.NOT_DEFAULT)
			.outcome(Qualified.class)).isEqualTo("[fast, b] collection; slow: it does not match the qualifier");
	}

	@Test
	void col06NoElementsGiveAnEmptyArgumentOrAnUntouchedField() {
		assertThat(Fixtures.given().points(Sorted.class)).containsExactly("[] collection", "[] collection");
		assertThat(Fixtures.given().outcome(OptionalField.class)).isEqualTo("[] absent");
	}

	@Test
	void col07ListBeanIsInjectedOnlyWithoutElementBeans() {
		assertThat(Fixtures.classes(ListBean.class).outcome(ByList.class)).isEqualTo("[fleet] only-candidate");
		assertThat(Fixtures.classes(ListBean.class).and("a").outcome(ByList.class))
			.isEqualTo("[a] collection; fleet: beans of the element type come first");
	}

	@Test
	void listBeanNamedLikeThePointBeatsElementBeans() {
		assertThat(Fixtures.classes(ListBean.class).alias("fleet", "engines").and("a").outcome(ByList.class))
			.isEqualTo("[fleet] name; a: the injection point names the collection bean 'fleet'");
	}

	@Test
	void forecastOfAListIsSortedToo() {
		assertThat(ordered().and("consumer", ByList.class, Fixtures.LAZY)
			.bean("consumer")
			.injections()
			.get(0)
			.forecast()
			.beans()).containsExactly("one", "two", "three", "plain");
	}

	private static Fixtures ordered() {
		return Fixtures.given("plain").and("three", Three.class).and("two", Two.class).and("one", First.class);
	}

	record Composite(List<Engine> list, Engine[] array, Set<Engine> set, Map<String, Engine> map) implements Engine {
	}

	record Sorted(List<Engine> list, Engine[] array) {
	}

	record Unsorted(Set<Engine> set, Collection<Engine> collection, Map<String, Engine> map) {
	}

	record Qualified(@Qualifier("fast") List<Engine> engines) {
	}

	static class OptionalField {

		@Autowired(required = false)
		List<Engine> engines;

	}

	@Order(2)
	static class Two implements Engine {

	}

	static class Three implements Engine, Ordered {

		@Override
		public int getOrder() {
			return 3;
		}

	}

	@Order(Ordered.LOWEST_PRECEDENCE)
	static class Last implements Engine {

	}

	static class ListBean {

		@Bean
		List<Engine> fleet() {
			return List.of(new Plain());
		}

	}

}
