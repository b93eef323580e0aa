package dev.beanwright.wiring.boot;

import java.lang.reflect.Constructor;
import java.util.concurrent.atomic.AtomicBoolean;

import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.RecordingBeanFactory;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.SpringFeatures;
import dev.beanwright.wiring.text.FailedStart;
import dev.beanwright.wiring.verify.DryStart;

/**
 * Has Spring Boot choose the context as usual, and builds that kind of context around a
 * {@link RecordingBeanFactory}.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class RecordingContextFactory implements ApplicationContextFactory {

	private static final AtomicBoolean warned = new AtomicBoolean();

	@Override
	public @Nullable ConfigurableApplicationContext create(@Nullable WebApplicationType type) {
		if (!SpringFeatures.SUPPORTED) {
			if (!warned.getAndSet(true)) {
				LogFactory.getLog(RecordingContextFactory.class).warn(SpringFeatures.UNSUPPORTED);
			}
			return null;
		}
		ConfigurableApplicationContext context = choose(type);
		FailedStarts.watch(context, FailedStart::isWiring);
		return context;
	}

	private static ConfigurableApplicationContext choose(@Nullable WebApplicationType type) {
		for (ApplicationContextFactory factory : SpringFactoriesLoader.loadFactories(ApplicationContextFactory.class,
				ApplicationContextFactory.class.getClassLoader())) {
			ConfigurableApplicationContext context = (factory instanceof RecordingContextFactory) ? null
					: factory.create(type);
			if (context != null) {
				return isBoots(factory) ? recording(context) : context;
			}
		}
		return AotDetector.useGeneratedArtifacts() ? new GenericApplicationContext(newFactory())
				: new AnnotationConfigApplicationContext(newFactory());
	}

	private static Recorder newFactory() {
		return DryStart.takeFactory().orElseGet(RecordingBeanFactory::new);
	}

	// Anyone else's factory may have prepared its context, and a copy would lose that.
	private static boolean isBoots(ApplicationContextFactory factory) {
		return factory.getClass().getName().startsWith("org.springframework.boot.");
	}

	/** Returns a recording context of the same class as a new, untouched one. */
	static ConfigurableApplicationContext recording(ConfigurableApplicationContext context) {
		Constructor<? extends ConfigurableApplicationContext> constructor = ClassUtils
			.getConstructorIfAvailable(context.getClass(), DefaultListableBeanFactory.class);
		if (constructor == null || context.getBeanFactory() instanceof RecordingBeanFactory) {
			return context;
		}
		return BeanUtils.instantiateClass(constructor, newFactory());
	}

}
