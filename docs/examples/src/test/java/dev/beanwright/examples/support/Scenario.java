package dev.beanwright.examples.support;

import java.beans.Introspector;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.AnnotationBeanNameGenerator;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.io.ByteArrayResource;

import dev.beanwright.examples.library.Journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

/**
 * Starts real contexts for a test and closes them after it. Each context holds the test's
 * {@link Journal} as the bean {@code journal}, and nothing else that the test did not
 * name.
 */
public abstract class Scenario {

	protected final Journal journal = new Journal();

	private final List<ConfigurableApplicationContext> contexts = new ArrayList<>();

	@AfterEach
	void closeContexts() {
		this.contexts.forEach(ConfigurableApplicationContext::close);
	}

	/**
	 * Starts a context of the beans and then the consumer, and returns the consumer.
	 */
	protected <T> T wire(Class<T> consumer, Class<?>... beans) {
		var context = prepare(beans);
		register(context, consumer);
		context.refresh();
		return context.getBean(consumer);
	}

	protected AnnotationConfigApplicationContext start(Class<?>... classes) {
		var context = prepare(classes);
		context.refresh();
		return context;
	}

	/**
	 * Registers the classes but does not refresh. A nested or local class gets the name
	 * it would have at the top level: {@code Central} is {@code central}.
	 */
	protected AnnotationConfigApplicationContext prepare(Class<?>... classes) {
		var context = manage(new AnnotationConfigApplicationContext());
		register(context, classes);
		return context;
	}

	protected GenericXmlApplicationContext xml(String beans) {
		return xml("", beans);
	}

	/**
	 * Starts a context from the content of a {@code <beans>} element: see
	 * {@link BeansXml}.
	 */
	protected GenericXmlApplicationContext xml(String rootAttributes, String beans) {
		var context = manage(new GenericXmlApplicationContext());
		context.load(new ByteArrayResource(document(rootAttributes, beans).getBytes(StandardCharsets.UTF_8)));
		context.refresh();
		return context;
	}

	protected String document(String rootAttributes, String beans) {
		return BeansXml.document(getClass(), rootAttributes, beans);
	}

	/**
	 * Starts the classes under Spring Boot.
	 */
	protected ConfigurableApplicationContext boot(Class<?>... classes) {
		return bootBuilder(classes).run();
	}

	protected SpringApplicationBuilder bootBuilder(Class<?>... classes) {
		// Left to itself, Boot would pick the wiring library's recording context.
		return new SpringApplicationBuilder(classes).web(WebApplicationType.NONE)
			.contextFactory(ApplicationContextFactory.ofContextClass(AnnotationConfigApplicationContext.class))
			.bannerMode(Banner.Mode.OFF)
			.registerShutdownHook(false)
			.initializers(this::manage);
	}

	protected <C extends ConfigurableApplicationContext> C manage(C context) {
		context.getBeanFactory().registerSingleton("journal", this.journal);
		this.contexts.add(context);
		return context;
	}

	protected static void assertMissing(ThrowingCallable startup) {
		assertFails(startup, UnsatisfiedDependencyException.class, NoSuchBeanDefinitionException.class);
	}

	protected static void assertAmbiguous(ThrowingCallable startup) {
		assertFails(startup, UnsatisfiedDependencyException.class, NoUniqueBeanDefinitionException.class);
	}

	protected static void assertCycle(ThrowingCallable startup) {
		assertFails(startup, UnsatisfiedDependencyException.class, BeanCurrentlyInCreationException.class);
	}

	/**
	 * Asserts the exact class of the exception, then of its cause, and so on. A subclass
	 * will not do: "no unique bean" extends "no such bean".
	 */
	protected static AbstractThrowableAssert<?, Throwable> assertFails(ThrowingCallable action, Class<?>... chain) {
		Throwable failure = catchThrowable(action);
		List<Class<?>> actual = new ArrayList<>();
		for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
			actual.add(cause.getClass());
		}
		assertThat(actual).as("causes of %s", failure).startsWith(chain);
		return assertThat(failure);
	}

	private static void register(BeanDefinitionRegistry registry, Class<?>... classes) {
		var reader = new AnnotatedBeanDefinitionReader(registry);
		reader.setBeanNameGenerator(new SimpleNames());
		reader.register(classes);
	}

	private static final class SimpleNames extends AnnotationBeanNameGenerator {

		@Override
		protected String buildDefaultBeanName(BeanDefinition definition) {
			return Introspector.decapitalize(definition.getBeanClassName().replaceFirst(".*[.$]\\d*", ""));
		}

	}

}
