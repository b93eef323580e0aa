package dev.beanwright.wiring.boot;

import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.SpringFeatures;
import dev.beanwright.wiring.report.Report;
import dev.beanwright.wiring.verify.DryStart;

/**
 * Runs an application until its singletons exist, or only its definitions, and no
 * further.
 */
public final class Inspection {

	private final SpringApplication application;

	private @Nullable Recorder factory;

	private @Nullable Report report;

	public Inspection(SpringApplication application) {
		this.application = application;
	}

	public Report run(String... args) {
		afterSingletons(this::readAndAbandon);
		return runUntilRead(args);
	}

	/** Prepares for {@link #runUntilRead} to end before any ordinary bean is created. */
	DryStart keepDry() {
		return new DryStart(this.application, (start, context) -> readAndAbandon(context));
	}

	private void readAndAbandon(ConfigurableApplicationContext context) {
		this.report = Report.of(context);
		throw new SpringApplication.AbandonedRunException();
	}

	Report runUntilRead(String... args) {
		try {
			this.application.run(args).close();
		}
		catch (SpringApplication.AbandonedRunException ex) {
			if (this.report == null) {
				throw ex;
			}
		}
		return Objects.requireNonNull(this.report, "The application never created its singletons");
	}

	/**
	 * Prepares for a run that has to finish, because a child needs its context. It will
	 * start no lifecycle bean or runner, and tell no listener that it is up.
	 */
	void keepIdle(Consumer<ConfigurableApplicationContext> whenBuilt) {
		afterSingletons((context) -> {
			recorderOf(context).stages().conceal(Set.of(Lifecycle.class.getName(), "org.springframework.boot.Runner"));
			context
				.getBean(AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME,
						ApplicationEventMulticaster.class)
				.removeAllListeners();
			whenBuilt.accept(context);
		});
	}

	/** Returns what could be read of a run that failed. */
	@Nullable Report remains() {
		return FailedStarts.reportOf(this.factory);
	}

	private void afterSingletons(Consumer<ConfigurableApplicationContext> action) {
		this.application.addInitializers((context) -> {
			Recorder recorder = recorderOf(context);
			this.factory = recorder;
			recorder.stages().afterSingletons(() -> action.accept(context));
			FailedStarts.watch(context, (failure) -> true);
		});
	}

	private static Recorder recorderOf(ConfigurableApplicationContext context) {
		if (context instanceof GenericApplicationContext && context.getBeanFactory() instanceof Recorder recorder) {
			return recorder;
		}
		throw new IllegalStateException(SpringFeatures.SUPPORTED
				? "The application makes its own context. Pass a new RecordingBeanFactory to the context's constructor."
				: SpringFeatures.UNSUPPORTED);
	}

}
