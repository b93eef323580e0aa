package dev.beanwright.wiring;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import jakarta.annotation.Resource;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinitionCustomizer;
import org.springframework.beans.factory.config.BeanPostProcessor;

import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.First;
import dev.beanwright.wiring.Fixtures.Plain;
import dev.beanwright.wiring.Fixtures.Second;
import dev.beanwright.wiring.Injection.Forecast;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Holds the report against the objects that consumers really received, in random
 * contexts.
 */
class InjectedObjectsPropertyTests {

	private static final List<String> NAMES = List.of("engine", "fast", "a", "b");

	private static final List<BeanDefinitionCustomizer> TRAITS = List.of(Fixtures.PRIMARY, Fixtures.FALLBACK,
			Fixtures.NOT_DEFAULT, Fixtures.HIDDEN, Fixtures.LABELLED_FAST, Fixtures.LAZY, Fixtures.PROTOTYPE);

	@Property(tries = 600, seed = "5")
	void reportNamesWhatWasInjectedAndForecastsIt(@ForAll("engines") List<Spec> engines,
			@ForAll("consumers") Class<?> type) {
		Fixtures fixtures = Fixtures.given();
		for (Spec spec : engines) {
			fixtures.and(spec.name(), spec.type(),
					spec.traits().stream().map(TRAITS::get).toArray(BeanDefinitionCustomizer[]::new));
		}
		Map<Object, String> names = namesOfInstances(fixtures);
		// A lazy consumer lets the context start even where injection is going to fail.
		Injection before = fixtures.and("consumer", type, Fixtures.LAZY).bean("consumer").injections().get(0);
		Object received;
		try {
			received = ((Supplier<?>) fixtures.context.getBean("consumer")).get();
		}
		catch (BeanCreationException ex) {
			assertThat(fixtures.bean("consumer").injections().get(0).chosen()).isEmpty();
			Statistics.collect("failed");
			return;
		}
		List<String> injected = ((received instanceof Collection<?> all) ? all.stream() : Stream.ofNullable(received))
			.map(names::get)
			.toList();
		Injection after = fixtures.bean("consumer").injections().get(0);
		assertThat(after.chosen()).isEqualTo(injected);
		assertThat(after.reason()).isNotEqualTo(Reason.UNKNOWN);
		assertThat(before.forecast()).isEqualTo(new Forecast(injected, after.reason()));
		assertThat(Stream.concat(after.chosen().stream(), after.rivals().stream().map(Injection.Rival::name)))
			.containsExactlyInAnyOrderElementsOf(engines.stream().map(Spec::name).toList());
		Statistics.collect(after.reason().toString());
		Statistics
			.coverage((coverage) -> Stream
				.of("only-candidate", "qualifier", "primary", "non-fallback", "name", "priority", "default-candidate",
						"collection", "absent")
				.forEach((reason) -> coverage.check(reason).count((count) -> count > 0)));
	}

	private static Map<Object, String> namesOfInstances(Fixtures fixtures) {
		Map<Object, String> names = new IdentityHashMap<>();
		fixtures.context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {

			@Override
			public Object postProcessAfterInitialization(Object bean, String name) {
				names.put(bean, name);
				return bean;
			}

		});
		return names;
	}

	@Provide
	Arbitrary<List<Spec>> engines() {
		return Combinators
			.combine(Arbitraries.of(NAMES), Arbitraries.<Class<?>>of(Plain.class, First.class, Second.class),
					Arbitraries.of(0, 1, 2, 3, 4, 5, 6).set().ofMaxSize(3))
			.as(Spec::new)
			.list()
			.ofMaxSize(NAMES.size())
			.uniqueElements(Spec::name);
	}

	@Provide
	Arbitrary<Class<?>> consumers() {
		return Arbitraries.of(Named.class, Unnamed.class, Qualified.class, Maybe.class, All.class, AllQualified.class,
				ByResource.class);
	}

	record Spec(String name, Class<?> type, Set<Integer> traits) {
	}

	record Named(Engine engine) implements Supplier<Object> {

		@Override
		public Object get() {
			return this.engine;
		}

	}

	record Unnamed(Engine get) implements Supplier<Object> {
	}

	record Qualified(@Qualifier("fast") Engine get) implements Supplier<Object> {
	}

	record Maybe(@Nullable Engine get) implements Supplier<Object> {
	}

	record All(List<Engine> get) implements Supplier<Object> {
	}

	record AllQualified(@Qualifier("fast") Set<Engine> get) implements Supplier<Object> {
	}

	static class ByResource implements Supplier<Object> {

		@Resource
		Engine engine;

		@Override
		public Object get() {
			return this.engine;
		}

	}

}
