package dev.beanwright.wiring;

import java.util.List;
import java.util.Optional;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Lazy;

import dev.beanwright.wiring.Fixtures.ByField;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Injection.Forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

/**
 * Jakarta's annotations. Names start with the id of the fact.
 */
class JakartaAnnotationTests {

	@Test
	void jsr01ResourceGoesByNameAheadOfPrimary() {
		assertThat(Fixtures.given("engine").and("b", Fixtures.PRIMARY).outcome(ByResource.class))
			.isEqualTo("[engine] name; b: the injection point asks for 'engine' by name");
		assertThat(Fixtures.given("b").and("engine", Fixtures.HIDDEN).outcome(ByResourceSetter.class))
			.startsWith("[engine] name; b:");
	}

	@Test
	void jsr02ResourceFallsBackToTheType() {
		assertThat(Fixtures.given("a").and("b", Fixtures.PRIMARY).outcome(ByResource.class))
			.isEqualTo("[b] primary; a: 'b' is primary");
	}

	@Test
	void jsr03NamedResourceIsAnExplicitReference() {
		assertThat(Fixtures.given("engine", "a").alias("a", "fast").outcome(ByNamedResource.class))
			.isEqualTo("[a] explicit-ref; engine: the injection point asks for 'a' by name");
	}

	@Test
	void jsr04AutowiredIgnoresANamesakeOfAnotherType() {
		assertThat(Fixtures.given("a").and("engine", Object.class).outcome(ByField.class))
			.isEqualTo("[a] only-candidate");
	}

	@Test
	void jsr05ResourceHonoursAQualifier() {
		assertThat(Fixtures.given("a", "fast").outcome(ByQualifiedResource.class))
			.isEqualTo("[fast] qualifier; a: it does not match the qualifier");
	}

	@Test
	void jsr06OptionalResourceMayBeAbsent() {
		assertThat(Fixtures.given().outcome(ByOptionalResource.class)).isEqualTo("[] absent");
		assertThat(Fixtures.given("a").outcome(ByOptionalResource.class)).isEqualTo("[a] only-candidate");
	}

	@Test
	void jsr08OnlyResourceActsOnAMemberWithBothAnnotations() {
		Fixtures fixtures = Fixtures.given("engine").and("b", Fixtures.PRIMARY);
		assertThat(fixtures.outcome(ByBoth.class)).startsWith("[engine] name; b:");
		assertThat(fixtures.context.getBean(ByBoth.class).engine).isSameAs(fixtures.context.getBean("engine"));
	}

	@Test
	void jsr09InjectWorksOnConstructorsFieldsAndMethods() {
		assertThat(Fixtures.given("a", "b", "c").and("consumer", ByInject.class).bean("consumer").injections())
			.extracting(Injection::point, Injection::chosen, Injection::reason)
			.containsExactly(tuple("constructor parameter a", List.of("a"), Reason.NAME),
					tuple("field b", List.of("b"), Reason.NAME),
					tuple("method mount parameter c", List.of("c"), Reason.NAME));
	}

	@Test
	void jsr10NullableInjectMayBeAbsent() {
		assertThat(Fixtures.given().outcome(ByNullableInject.class)).isEqualTo("[] absent");
	}

	@Test
	void jsr11NamedNamesAComponentAndQualifiesAPoint() {
		Fixtures fixtures = Fixtures.classes(NamedEngine.class).and("a");
		assertThat(fixtures.outcome(ByNamed.class)).isEqualTo("[fast] qualifier; a: it does not match the qualifier");
		assertThat(fixtures.bean("fast").scope()).isEqualTo("singleton");
	}

	@Test
	void jsr12JavaxAnnotationsMakeNoPoint() {
		assertThat(Fixtures.given("engine").points(ByJavax.class)).isEmpty();
		assertThat(Fixtures.given("engine").and("lazy", ByJavax.class, Fixtures.LAZY).bean("lazy").injections())
			.isEmpty();
	}

	@Test
	void jsr13BothProcessorsAreSeenAndValuesAreLeftOut() {
		BeanWiring bean = Fixtures.given("a", "b").and("consumer", ByEverything.class).bean("consumer");
		assertThat(bean.injections()).extracting(Injection::point).containsExactly("field b", "field a");
		assertThat(bean.initMethods()).containsExactly("start");
		assertThat(bean.destroyMethods()).containsExactly("stop");
	}

	@Test
	void lazyResourceIsDeferred() {
		assertThat(Fixtures.given("engine", "b").point(ByLazyResource.class).forecast())
			.isEqualTo(new Forecast(List.of("engine"), Reason.NAME));
	}

	static class ByResource {

		@Resource
		Engine engine;

	}

	static class ByResourceSetter {

		@Resource
		void setEngine(Engine other) {
		}

	}

	static class ByNamedResource {

		@Resource(name = "fast")
		Engine engine;

	}

	static class ByQualifiedResource {

		@Resource
		@Qualifier("fast")
		Engine engine;

	}

	static class ByOptionalResource {

		@Resource
		Optional<Engine> engine;

	}

	static class ByLazyResource {

		@Lazy
		@Resource
		Engine engine;

	}

	static class ByBoth {

		@Autowired
		@Resource
		Engine engine;

	}

	static class ByInject {

		@Inject
		Engine b;

		@Inject
		ByInject(Engine a) {
		}

		@Inject
		void mount(Engine c) {
		}

	}

	static class ByNullableInject {

		@Inject
		@Nullable Engine engine;

	}

	@Named("fast")
	@Singleton
	static class NamedEngine implements Engine {

	}

	record ByNamed(@Named("fast") Engine engine) {
	}

	static class ByJavax {

		@javax.inject.Inject
		Engine engine;

	}

	static class ByEverything {

		@Autowired
		Engine a;

		@Resource
		Engine b;

		@Value("text")
		String text;

		@PostConstruct
		void start() {
		}

		@PreDestroy
		void stop() {
		}

	}

}
