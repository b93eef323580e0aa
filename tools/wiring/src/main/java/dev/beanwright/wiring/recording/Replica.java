package dev.beanwright.wiring.recording;

import java.util.Optional;
import java.util.stream.Stream;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ResourceLoader;

/**
 * Stands for a factory that took no notes, so that the same readers can forecast its
 * wiring. It shares the original's definitions and singletons, and is never started.
 */
public final class Replica extends Recorder {

	private final transient ConfigurableListableBeanFactory original;

	private Replica(ConfigurableListableBeanFactory original, ApplicationContext context) {
		this.original = original;
		for (String name : original.getBeanDefinitionNames()) {
			registerBeanDefinition(name, original.getBeanDefinition(name));
		}
		for (String name : original.getSingletonNames()) {
			Optional.ofNullable(original.getSingleton(name)).ifPresent((bean) -> registerSingleton(name, bean));
		}
		original.getBeanNamesIterator().forEachRemaining(this::copyRelations);
		copyConfigurationFrom(original);
		setParentBeanFactory(original.getParentBeanFactory());
		// A factory does not list these, but every context registers them.
		registerResolvableDependency(BeanFactory.class, original);
		Stream.of(ResourceLoader.class, ApplicationEventPublisher.class, ApplicationContext.class)
			.forEach((type) -> registerResolvableDependency(type, context));
	}

	/** Returns the factory of a context if that took notes, or else a replica of it. */
	public static Recorder orRecorderOf(ConfigurableApplicationContext context) {
		ConfigurableListableBeanFactory factory = context.getBeanFactory();
		return (factory instanceof Recorder recorder) ? recorder : new Replica(factory, context);
	}

	private void copyRelations(String name) {
		Stream.of(this.original.getAliases(name)).forEach((alias) -> registerAlias(name, alias));
		Stream.of(this.original.getDependenciesForBean(name)).forEach((used) -> registerDependentBean(used, name));
	}

	@Override
	protected RootBeanDefinition getMergedLocalBeanDefinition(String beanName) {
		// The original's merged definitions hold the types that it has worked out.
		return (RootBeanDefinition) this.original.getMergedBeanDefinition(beanName);
	}

	@Override
	public boolean isWitness() {
		return false;
	}

}
