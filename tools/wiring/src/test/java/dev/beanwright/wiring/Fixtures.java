package dev.beanwright.wiring;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import jakarta.annotation.Priority;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinitionCustomizer;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Small contexts, and the types that they are made of.
 */
final class Fixtures {

	static final BeanDefinitionCustomizer PRIMARY = (definition) -> definition.setPrimary(true);

	static final BeanDefinitionCustomizer FALLBACK = (definition) -> definition.setFallback(true);

	static final BeanDefinitionCustomizer LAZY = (definition) -> definition.setLazyInit(true);

	static final BeanDefinitionCustomizer PROTOTYPE = (definition) -> definition.setScope("prototype");

	static final BeanDefinitionCustomizer HIDDEN = (definition) -> definition.setAutowireCandidate(false);

	static final BeanDefinitionCustomizer NOT_DEFAULT = (definition) -> ((AbstractBeanDefinition) definition)
		.setDefaultCandidate(false);

	static final BeanDefinitionCustomizer LABELLED_FAST = (definition) -> ((AbstractBeanDefinition) definition)
		.addQualifier(new AutowireCandidateQualifier(Qualifier.class, "fast"));

	final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(
			new RecordingBeanFactory());

	static Fixtures given(String... engines) {
		Fixtures fixtures = new Fixtures();
		Stream.of(engines).forEach(fixtures::and);
		return fixtures;
	}

	static Fixtures classes(Class<?>... classes) {
		Fixtures fixtures = new Fixtures();
		fixtures.context.register(classes);
		return fixtures;
	}

	Fixtures and(String name, BeanDefinitionCustomizer... traits) {
		return and(name, Plain.class, traits);
	}

	Fixtures and(String name, Class<?> type, BeanDefinitionCustomizer... traits) {
		this.context.registerBean(name, type, traits);
		return this;
	}

	Fixtures alias(String name, String alias) {
		this.context.registerAlias(name, alias);
		return this;
	}

	Wiring wiring() {
		if (!this.context.isActive()) {
			this.context.refresh();
		}
		return Wiring.of(this.context);
	}

	BeanWiring bean(String name) {
		return wiring().bean(name).orElseThrow();
	}

	/** Adds a consumer and returns its points, each as "chosen reason rivals". */
	List<String> points(Class<?> consumer) {
		return and("consumer", consumer).bean("consumer").injections().stream().map(Fixtures::summary).toList();
	}

	/** Adds a consumer and returns its only point. */
	Injection point(Class<?> consumer) {
		List<Injection> injections = and("consumer", consumer).bean("consumer").injections();
		assertThat(injections).hasSize(1);
		return injections.get(0);
	}

	String outcome(Class<?> consumer) {
		return summary(point(consumer));
	}

	/** Returns all that {@code why} prints. */
	static String why(Wiring wiring, String query) {
		ByteArrayOutputStream text = new ByteArrayOutputStream();
		WhyCommand.explain(wiring, query, new PrintStream(text), new PrintStream(text));
		return text.toString();
	}

	/** Returns an application with no web server. */
	static SpringApplication application(Class<?>... sources) {
		return new SpringApplicationBuilder(sources).web(WebApplicationType.NONE).bannerMode(Banner.Mode.OFF).build();
	}

	static String summary(Injection injection) {
		return injection.chosen() + " " + injection.reason()
				+ injection.rivals()
					.stream()
					.map((rival) -> "; " + rival.name() + ": " + rival.lostBecause())
					.collect(Collectors.joining());
	}

	interface Engine {

	}

	static class Plain implements Engine {

	}

	@Priority(1)
	static class First implements Engine {

	}

	@Priority(2)
	static class Second implements Engine {

	}

	static class ByField {

		@Autowired
		Engine engine;

	}

	static class ByQualifier {

		@Autowired
		@Qualifier("fast")
		Engine engine;

	}

	static class ByList {

		@Autowired
		List<Engine> engines;

	}

	record ByConstructor(Engine engine) {
	}

}
