package dev.beanwright.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.Plain;
import dev.beanwright.wiring.recording.Journal;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Looking changes nothing.
 */
class NoSideEffectsTests {

	private static final List<Class<?>> created = new ArrayList<>();

	@Test
	void reportCreatesNoLazyOrPrototypeBeanOrFactoryBean() {
		Fixtures fixtures = Fixtures.given("fast").and("provider", Provided.class);
		fixtures.wiring();
		fixtures.and("lazy", Counted.class, Fixtures.LAZY)
			.and("prototype", Counted.class, Fixtures.PROTOTYPE)
			.and("lazyFactory", CountedFactory.class, Fixtures.LAZY)
			.and("prototypeFactory", CountedFactory.class, Fixtures.PROTOTYPE);
		String[] singletons = fixtures.context.getBeanFactory().getSingletonNames();
		created.clear();
		assertThat(fixtures.bean("provider").injections().get(0).rivals()).extracting(Injection.Rival::name)
			.containsExactly("lazy", "prototype", "lazyFactory", "prototypeFactory");
		assertThat(created).isEmpty();
		assertThat(fixtures.context.getBeanFactory().getSingletonNames()).isEqualTo(singletons);
	}

	@ParameterizedTest
	@ValueSource(classes = { XmlTests.LegacyConfig.class, OriginTests.Root.class })
	void recordingLeavesTheSameBeansOrderAndDependencies(Class<?> configuration) {
		AnnotationConfigApplicationContext plain = new AnnotationConfigApplicationContext(configuration);
		Fixtures recorded = Fixtures.classes(configuration);
		recorded.wiring();
		assertThat(dependencies(recorded.context)).isEqualTo(dependencies(plain));
	}

	@Test
	void definitionRemovedAtRuntimeIsForgotten() {
		Fixtures fixtures = Fixtures.given("a");
		fixtures.wiring();
		fixtures.context.removeBeanDefinition("a");
		Journal journal = ((RecordingBeanFactory) fixtures.context.getBeanFactory()).journal();
		assertThat(journal.registration("a")).isNull();
		assertThat(journal.find("a")).isNull();
	}

	@Test
	void readingAContextThatWasNotRecordedCreatesNothingEither() {
		AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
		context.registerBean("fast", Plain.class);
		context.registerBean("provider", Provided.class);
		context.refresh();
		context.registerBean("lazy", Counted.class, Fixtures.LAZY);
		context.registerBean("lazyFactory", CountedFactory.class, Fixtures.LAZY);
		List<String> before = dependencies(context);
		created.clear();
		assertThat(Wiring.of(context).bean("provider").orElseThrow().injections().get(0).rivals()).hasSize(2);
		assertThat(created).isEmpty();
		assertThat(dependencies(context)).isEqualTo(before);
	}

	private static List<String> dependencies(AnnotationConfigApplicationContext context) {
		return Stream.of(context.getBeanFactory().getSingletonNames())
			.map((name) -> name + List.of(context.getBeanFactory().getDependenciesForBean(name)))
			.map((line) -> line.replaceAll("[#@]\\p{XDigit}{4,}", ""))
			.toList();
	}

	record Provided(@Qualifier("fast") ObjectProvider<Engine> engine) {
	}

	static class Counted implements Engine {

		Counted() {
			created.add(getClass());
		}

	}

	static class CountedFactory implements FactoryBean<Engine> {

		CountedFactory() {
			created.add(getClass());
		}

		@Override
		public Engine getObject() {
			return new Counted();
		}

		@Override
		public Class<?> getObjectType() {
			return Counted.class;
		}

	}

}
