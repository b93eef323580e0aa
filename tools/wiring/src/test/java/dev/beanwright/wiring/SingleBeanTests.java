package dev.beanwright.wiring;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import jakarta.annotation.Priority;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.ByField;
import dev.beanwright.wiring.Fixtures.ByList;
import dev.beanwright.wiring.Fixtures.ByQualifier;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.First;
import dev.beanwright.wiring.Fixtures.Plain;
import dev.beanwright.wiring.Fixtures.Second;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Each way in which the container chooses one bean. Names start with the id of the fact.
 */
class SingleBeanTests {

	@Test
	void inj01SoleCandidateWinsWhateverItsName() {
		assertThat(Fixtures.given("a").outcome(ByField.class)).isEqualTo("[a] only-candidate");
	}

	@Test
	void inj02NameOrAliasOfThePointDecides() {
		assertThat(Fixtures.given("a", "engine").outcome(ByField.class))
			.isEqualTo("[engine] name; a: 'engine' matches the name of the injection point");
		assertThat(Fixtures.given("a", "b").alias("b", "engine").outcome(ByConstructor.class))
			.isEqualTo("[b] name; a: 'b' matches the name of the injection point");
	}

	@Test
	void inj03PrimaryWins() {
		assertThat(Fixtures.given("a").and("b", Fixtures.PRIMARY).outcome(ByField.class))
			.isEqualTo("[b] primary; a: 'b' is primary");
	}

	@Test
	void inj04PrimaryBeatsTheName() {
		assertThat(Fixtures.given("engine").and("b", Fixtures.PRIMARY).outcome(ByField.class))
			.isEqualTo("[b] primary; engine: 'b' is primary");
	}

	@Test
	void inj05QualifierBeatsPrimaryAndName() {
		assertThat(Fixtures.given("engine", "fast").and("b", Fixtures.PRIMARY).outcome(ByQualifier.class))
			.isEqualTo("[fast] qualifier; engine: it does not match the qualifier; b: it does not match the qualifier");
	}

	@Test
	void inj06TwoPrimariesAreHarmlessToAQualifierOrAList() {
		Supplier<Fixtures> two = () -> Fixtures.given().and("fast", Fixtures.PRIMARY).and("b", Fixtures.PRIMARY);
		assertThat(two.get().outcome(ByQualifier.class))
			.isEqualTo("[fast] qualifier; b: it does not match the qualifier");
		assertThat(two.get().outcome(ByList.class)).isEqualTo("[fast, b] collection");
	}

	@Test
	void inj07QualifierMatchesALabelOnAClassMethodOrDefinition() {
		assertThat(Fixtures.given("a").and("b", LabelledEngine.class).outcome(ByQualifier.class))
			.startsWith("[b] qualifier; a:");
		assertThat(Fixtures.classes(LabelledMethod.class).and("a").outcome(ByQualifier.class))
			.startsWith("[b] qualifier; a:");
		assertThat(Fixtures.given("a").and("b", Fixtures.LABELLED_FAST).outcome(ByQualifier.class))
			.startsWith("[b] qualifier; a:");
		assertThat(Fixtures.given().and("b", LabelledEngine.class).outcome(ByField.class))
			.isEqualTo("[b] only-candidate");
	}

	@Test
	void inj08AmongQualifiedBeansPrimaryThenNameThenQualifierValueDecide() {
		assertThat(Fixtures.given("fast").and("b", Fixtures.LABELLED_FAST, Fixtures.PRIMARY).outcome(ByQualifier.class))
			.isEqualTo("[b] primary; fast: 'b' is primary");
		assertThat(Fixtures.given("fast").and("engine", Fixtures.LABELLED_FAST).outcome(ByQualifier.class))
			.startsWith("[engine] name; fast:");
		assertThat(Fixtures.given("fast").and("b", First.class, Fixtures.LABELLED_FAST).outcome(ByQualifier.class))
			.isEqualTo("[fast] qualifier; b: 'fast' is named like the qualifier");
	}

	@Test
	void inj09LowestPriorityNumberWinsButNotOnABeanMethod() {
		assertThat(Fixtures.given().and("a", Second.class).and("b", First.class).outcome(ByField.class))
			.isEqualTo("[b] priority; a: 'b' has a higher priority");
		assertThat(Fixtures.classes(PriorityOnMethod.class).and("b", Second.class).outcome(ByField.class))
			.isEqualTo("[b] priority; a: 'b' has a higher priority");
	}

	@Test
	void inj10PriorityLosesToPrimaryAndName() {
		assertThat(Fixtures.given().and("a", First.class).and("b", Fixtures.PRIMARY).outcome(ByField.class))
			.startsWith("[b] primary");
		assertThat(Fixtures.given("engine").and("a", First.class).outcome(ByField.class)).startsWith("[engine] name");
	}

	@Test
	void inj11OrderHasNoSayInASingleValue() {
		assertThat(Fixtures.given().and("a", OrderedEngine.class).and("b", Second.class).outcome(ByField.class))
			.startsWith("[b] priority");
	}

	@Test
	void inj12FallbackLosesToOneRegularBean() {
		assertThat(Fixtures.given().and("a", Fixtures.FALLBACK).outcome(ByField.class)).isEqualTo("[a] only-candidate");
		assertThat(Fixtures.given("a").and("fast", Fixtures.FALLBACK).outcome(ByQualifier.class))
			.startsWith("[fast] qualifier");
		assertThat(Fixtures.given("a").and("engine", First.class, Fixtures.FALLBACK).outcome(ByField.class))
			.isEqualTo("[a] non-fallback; engine: it is a fallback, and 'a' is not");
		assertThat(Fixtures.given("a", "b").and("engine", Fixtures.FALLBACK).outcome(ByField.class))
			.startsWith("[engine] name");
	}

	@Test
	void inj13NonDefaultCandidateNeedsAQualifierAndLosesATie() {
		assertThat(Fixtures.given("a").and("engine", Fixtures.NOT_DEFAULT).outcome(ByField.class))
			.isEqualTo("[a] default-candidate; engine: it is not a default candidate, so it needs a qualifier");
		assertThat(Fixtures.given("a").and("fast", Fixtures.NOT_DEFAULT).outcome(ByQualifier.class))
			.startsWith("[fast] qualifier");
		assertThat(Fixtures.given()
			.and("a", Fixtures.LABELLED_FAST, Fixtures.NOT_DEFAULT)
			.and("b", Fixtures.LABELLED_FAST)
			.outcome(ByQualifier.class)).isEqualTo("[b] default-candidate; a: 'b' is the only default candidate");
	}

	@Test
	void inj14NonCandidateIsHiddenEvenFromAQualifier() {
		assertThat(Fixtures.given()
			.and("fast", Fixtures.HIDDEN)
			.and("b", Fixtures.LABELLED_FAST)
			.outcome(ByQualifier.class)).isEqualTo("[b] qualifier; fast: it is not an autowire candidate");
	}

	@Test
	void inj15InstallingTheDefaultResolverAgainChangesNothing() {
		Fixtures fixtures = Fixtures.given("a");
		fixtures.context.getDefaultListableBeanFactory()
			.setAutowireCandidateResolver(new ContextAnnotationAutowireCandidateResolver());
		assertThat(fixtures.outcome(ByField.class)).isEqualTo("[a] only-candidate");
	}

	@Test
	void inj16CustomQualifierMustMatchInEveryAttribute() {
		assertThat(Fixtures.given().and("a", Diesel.class).and("b", TurboDiesel.class).outcome(ByFuel.class))
			.isEqualTo("[a] qualifier; b: it does not match the qualifier");
	}

	@Test
	void inj17HomeMadePrimaryOnAFieldGivesNoPreference() {
		assertThat(Fixtures.given().and("a", Fixtures.PRIMARY).and("b", MarkedEngine.class).outcome(ByMarker.class))
			.isEqualTo("[b] qualifier; a: it does not match the qualifier");
	}

	@Test
	void inj18TypeArgumentSelects() {
		assertThat(Fixtures.given().and("a", TextStore.class).and("b", NumberStore.class).points(ByGenerics.class))
			.containsExactly("[a] only-candidate; b: its generic type arguments do not match", "[a, b] collection");
	}

	@Test
	void inj19NullBeanIsAbsentAndLeftOutOfLists() {
		assertThat(Fixtures.classes(NullEngine.class).outcome(ByOptional.class))
			.isEqualTo("[] absent; nothing: its factory method returned null");
		assertThat(Fixtures.classes(NullEngine.class).and("a").outcome(ByList.class))
			.isEqualTo("[a] collection; nothing: its factory method returned null");
	}

	@Test
	void winnerAtOnePointIsARivalAtAnother() {
		assertThat(Fixtures.given("left", "right").points(ByMethod.class)).containsExactly(
				"[right] name; left: 'right' matches the name of the injection point",
				"[left] name; right: 'left' matches the name of the injection point");
	}

	@Test
	void containerObjectsAreNamedByType() {
		assertThat(Fixtures.given().points(ByContainer.class)).containsExactly("[(ApplicationContext)] only-candidate",
				"[environment] only-candidate");
	}

	@Test
	void abandonedConstructorLeavesNoPoints() {
		assertThat(Fixtures.given("a").point(TwoConstructors.class).point()).isEqualTo("constructor parameter used");
	}

	@Test
	void beanOfAParentContextIsARival() {
		Fixtures parent = Fixtures.given().and("inherited", Fixtures.PRIMARY);
		parent.wiring();
		Fixtures child = Fixtures.given().and("local", Fixtures.PRIMARY);
		child.context.setParent(parent.context);
		assertThat(child.outcome(ByField.class))
			.isEqualTo("[local] primary; inherited: 'local' is primary, and not in a parent context");
	}

	@Test
	void beanThatCameLaterDoesNotRewriteHistory() {
		Fixtures fixtures = Fixtures.given("a");
		fixtures.point(ByField.class);
		assertThat(Fixtures.summary(fixtures.and("late", Fixtures.PRIMARY).bean("consumer").injections().get(0)))
			.isEqualTo("[a] only-candidate; late: it was not yet known to have this type");
	}

	@Test
	void reasonIsUnknownWhenTheRulesDisagreeWithTheContainer() {
		Fixtures fixtures = Fixtures.given("a").and("b", Fixtures.PRIMARY);
		fixtures.point(ByField.class);
		fixtures.context.getBeanFactory().getMergedBeanDefinition("b").setPrimary(false);
		fixtures.context.getBeanFactory().getMergedBeanDefinition("a").setPrimary(true);
		assertThat(Fixtures.summary(fixtures.bean("consumer").injections().get(0)))
			.isEqualTo("[b] unknown; a: unknown");
	}

	@Test
	void rivalsBeyondTheLimitAreCounted() {
		Injection point = Fixtures.given(IntStream.range(0, 60).mapToObj((i) -> "e" + i).toArray(String[]::new))
			.and("engine")
			.point(ByField.class);
		assertThat(point.rivals()).hasSize(50);
		assertThat(point.omittedRivals()).isEqualTo(10);
	}

	@Qualifier("fast")
	static class LabelledEngine implements Engine {

	}

	static class LabelledMethod {

		@Bean
		@Qualifier("fast")
		Engine b() {
			return new Plain();
		}

	}

	static class PriorityOnMethod {

		@Bean
		@Priority(1)
		Engine a() {
			return new Plain();
		}

	}

	static class NullEngine {

		@Bean
		Engine nothing() {
			return null;
		}

	}

	@Order(0)
	static class OrderedEngine implements Engine {

	}

	@Qualifier
	@Retention(RetentionPolicy.RUNTIME)
	@interface Fuel {

		String value();

		boolean turbo() default false;

	}

	@Fuel("diesel")
	static class Diesel implements Engine {

	}

	@Fuel(value = "diesel", turbo = true)
	static class TurboDiesel implements Engine {

	}

	record ByFuel(@Fuel("diesel") Engine engine) {
	}

	@Qualifier
	@Retention(RetentionPolicy.RUNTIME)
	@interface Primary {

	}

	@Primary
	static class MarkedEngine implements Engine {

	}

	static class ByMarker {

		@Autowired
		@Primary
		Engine engine;

	}

	interface Store<T> {

	}

	static class TextStore implements Store<String> {

	}

	static class NumberStore implements Store<Integer> {

	}

	record ByGenerics(Store<String> store, List<Store<?>> all) {
	}

	record ByOptional(Optional<Engine> engine) {
	}

	record ByContainer(ApplicationContext context, Environment settings) {
	}

	static class ByMethod {

		@Autowired
		void mount(Engine right, Engine left) {
		}

	}

	static class TwoConstructors {

		@Autowired(required = false)
		TwoConstructors(Engine tried, Store<String> missing) {
		}

		@Autowired(required = false)
		TwoConstructors(Engine used) {
		}

	}

}
