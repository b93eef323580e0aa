package dev.beanwright.wiring.boot;

import java.util.function.Predicate;

import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.report.Report;

/**
 * Reads the report of a failing context in time. When Spring Boot learns of a failure,
 * the singletons and the conditions' outcomes are gone.
 */
final class FailedStarts {

	private FailedStarts() {
	}

	static void watch(ConfigurableApplicationContext context, Predicate<@Nullable Throwable> wanted) {
		// A refreshable context has no factory yet, and will not get a recording one.
		if (context instanceof GenericApplicationContext && context.getBeanFactory() instanceof Recorder factory) {
			factory.stages().rescueWith((failure) -> wanted.test(failure) ? read(context) : null);
		}
	}

	static @Nullable Report reportOf(@Nullable BeanFactory factory) {
		return (factory instanceof Recorder recorder && recorder.stages().rescued() instanceof Report report) ? report
				: null;
	}

	private static @Nullable Report read(ConfigurableApplicationContext context) {
		try {
			return Report.of(context);
		}
		catch (RuntimeException | LinkageError ex) {
			// The application's own failure must not be lost over this one.
			LogFactory.getLog(FailedStarts.class).warn("The wiring of the failed start could not be read", ex);
			return null;
		}
	}

}
