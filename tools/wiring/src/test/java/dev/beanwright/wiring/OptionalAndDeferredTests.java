package dev.beanwright.wiring;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.ByField;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Injection.Forecast;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Points that may stay empty, or are filled on use. Names start with the id of the fact.
 */
class OptionalAndDeferredTests {

	@ParameterizedTest
	@ValueSource(classes = { Opt01Field.class, Opt01Setter.class, Opt02Autowired.class, Opt02Inject.class,
			Opt03JSpecify.class, Opt03Jakarta.class })
	void opt01To03OptionalPointIsAbsentOrFollowsTheUsualRules(Class<?> consumer) {
		assertThat(Fixtures.given().outcome(consumer)).isEqualTo("[] absent");
		assertThat(Fixtures.given("a").outcome(consumer)).isEqualTo("[a] only-candidate");
		assertThat(Fixtures.given("a").and("b", Fixtures.PRIMARY).outcome(consumer))
			.isEqualTo("[b] primary; a: 'b' is primary");
	}

	@Test
	void optionalMethodThatIsNeverCalledGetsNothing() {
		assertThat(Fixtures.given("a").points(HalfSatisfied.class)).containsExactly(
				"[] absent; a: the method was not called, because another argument is missing", "[] absent");
	}

	@ParameterizedTest
	@ValueSource(classes = { ByProvider.class, ByFactory.class, ByJakartaProvider.class })
	void opt04ProviderIsDeferredWithAForecast(Class<?> consumer) {
		assertThat(Fixtures.given().point(consumer).forecast()).isEqualTo(new Forecast(List.of(), Reason.ABSENT));
		assertThat(Fixtures.given("a").point(consumer).forecast())
			.isEqualTo(new Forecast(List.of("a"), Reason.ONLY_CANDIDATE));
		Injection ambiguous = Fixtures.given("a", "b").point(consumer);
		assertThat(Fixtures.summary(ambiguous)).isEqualTo("[] deferred");
		assertThat(ambiguous.forecast()).isEqualTo(new Forecast(List.of("a", "b"), Reason.COLLECTION));
	}

	@Test
	void opt05GetIfAvailableRecordsWhatItFetched() {
		assertThat(after(Fixtures.given(), ObjectProvider::getIfAvailable)).isEqualTo("[] deferred");
		assertThat(after(Fixtures.given("a"), ObjectProvider::getIfAvailable)).isEqualTo("[a] deferred");
	}

	@Test
	void opt06GetIfUniqueFetchesOnlyAClearWinner() {
		assertThat(after(Fixtures.given("a", "b"), ObjectProvider::getIfUnique)).isEqualTo("[] deferred");
		assertThat(after(Fixtures.given("a").and("b", Fixtures.PRIMARY), ObjectProvider::getIfUnique))
			.isEqualTo("[b] deferred; a: 'b' is primary");
	}

	@Test
	void opt07StreamsFetchEveryBean() {
		assertThat(after(Fixtures.given("a").and("b", Fixtures.PRIMARY), (provider) -> provider.stream().toList()))
			.isEqualTo("[a, b] deferred");
		assertThat(after(Fixtures.given("a", "b"), (provider) -> provider.orderedStream().toList()))
			.isEqualTo("[a, b] deferred");
	}

	@Test
	void opt08PrototypeIsCreatedForADirectPointButNotForAProvider() {
		Fixtures direct = Fixtures.given().and("a", Fixtures.PROTOTYPE);
		assertThat(direct.outcome(ByField.class)).isEqualTo("[a] only-candidate");
		assertThat(direct.bean("a").created()).isTrue();
		Fixtures provided = Fixtures.given().and("a", Fixtures.PROTOTYPE);
		assertThat(provided.outcome(ByProvider.class)).isEqualTo("[] deferred");
		assertThat(provided.bean("a").created()).isFalse();
	}

	@Test
	void lazyPointIsDeferredUntilItsFirstCall() {
		Fixtures fixtures = Fixtures.given("a");
		assertThat(fixtures.outcome(ByLazyProxy.class)).isEqualTo("[] deferred");
		assertThat(fixtures.context.getBean(ByLazyProxy.class).engine().toString()).contains("Plain");
		assertThat(fixtures.bean("consumer").injections().get(0).chosen()).containsExactly("a");
	}

	@Test
	void prototypeKeepsItsExplanationThroughManyInstances() {
		Fixtures fixtures = Fixtures.given("a")
			.and("b", Fixtures.PRIMARY)
			.and("consumer", ByConstructor.class, Fixtures.PROTOTYPE);
		assertThat(fixtures.bean("consumer").injections()).singleElement()
			.extracting(Injection::reason, Injection::forecast)
			.containsExactly(Reason.DEFERRED, new Forecast(List.of("b"), Reason.PRIMARY));
		IntStream.range(0, 100).parallel().forEach((i) -> fixtures.context.getBean("consumer"));
		assertThat(fixtures.bean("consumer").injections()).map(Fixtures::summary)
			.containsExactly("[b] primary; a: 'b' is primary");
	}

	private static String after(Fixtures fixtures, Consumer<ObjectProvider<Engine>> use) {
		fixtures.point(ByProvider.class);
		use.accept(fixtures.context.getBean(ByProvider.class).engine());
		return Fixtures.summary(fixtures.bean("consumer").injections().get(0));
	}

	static class Opt01Field {

		@Autowired(required = false)
		Engine engine;

	}

	static class Opt01Setter {

		@Autowired(required = false)
		void setEngine(Engine engine) {
		}

	}

	static class HalfSatisfied {

		@Autowired(required = false)
		void mount(Engine engine, Thread missing) {
		}

	}

	static class Opt02Autowired {

		@Autowired
		Optional<Engine> engine;

	}

	static class Opt02Inject {

		@Inject
		Optional<Engine> engine;

	}

	static class Opt03JSpecify {

		@Autowired
		@Nullable Engine engine;

	}

	record Opt03Jakarta(@jakarta.annotation.Nullable Engine engine) {
	}

	record ByProvider(ObjectProvider<Engine> engine) {
	}

	record ByFactory(ObjectFactory<Engine> engine) {
	}

	record ByJakartaProvider(Provider<Engine> engine) {
	}

	record ByLazyProxy(@Lazy Engine engine) {
	}

}
