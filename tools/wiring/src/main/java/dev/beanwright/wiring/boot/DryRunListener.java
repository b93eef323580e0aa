package dev.beanwright.wiring.boot;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.context.ConfigurableApplicationContext;

import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.verify.DryStart;

/**
 * In a JVM that {@code verify} has launched, takes over the first application that
 * starts, and ends the JVM once it is judged. Unlike an {@code ApplicationListener}, a
 * run listener cannot be removed by the application.
 */
final class DryRunListener implements SpringApplicationRunListener {

	private static final AtomicBoolean taken = new AtomicBoolean();

	private final @Nullable DryStart start;

	@SuppressWarnings("UnusedVariable") // Spring Boot 2 would not start without it.
	DryRunListener(SpringApplication application, String[] args) {
		boolean wanted = System.getProperty(Outcome.FILE_PROPERTY) != null && !taken.getAndSet(true);
		this.start = wanted ? new DryStart(application, (dry, context) -> end(dry, () -> dry.verify(context))) : null;
		if (this.start != null && WhyListener.isRelative()) {
			end(this.start, () -> Outcome.unknown(DryStart.HAS_PARENT));
		}
	}

	@Override
	public void failed(@Nullable ConfigurableApplicationContext context, Throwable failure) {
		DryStart dry = this.start;
		if (dry != null) {
			end(dry, () -> dry.judge(failure));
		}
	}

	// Halting keeps the rest of main, and the application's shutdown hooks, from running.
	private static void end(DryStart dry, Supplier<Outcome> judgement) {
		try {
			outcomeOf(dry, judgement).write(Path.of(System.getProperty(Outcome.FILE_PROPERTY)));
		}
		catch (IOException ex) {
			System.err.println(ex.getClass().getName());
		}
		finally {
			Runtime.getRuntime().halt(0);
		}
	}

	private static Outcome outcomeOf(DryStart dry, Supplier<Outcome> judgement) {
		try {
			Outcome outcome = judgement.get();
			return Boolean.getBoolean(Outcome.PROFILES_PROPERTY) ? outcome.naming(dry.namedProfiles()) : outcome;
		}
		catch (IOException | RuntimeException | LinkageError ex) {
			return Outcome.unknown("the check itself failed with " + ex.getClass().getName() + " at "
					+ Stream.of(ex.getStackTrace()).limit(1).toList());
		}
	}

}
