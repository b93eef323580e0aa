package dev.beanwright.wiring.boot;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.logging.LoggingApplicationListener;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.env.MapPropertySource;

import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.report.Report;
import dev.beanwright.wiring.text.Answer;
import dev.beanwright.wiring.text.FailedStart;
import dev.beanwright.wiring.verify.DryStart;
import dev.beanwright.wiring.web.OfflinePage;

/**
 * Inspects an application and answers one {@link Question}, also if its start fails.
 */
public final class Interview {

	// Errors are kept, so that a start that fails in a bean's own code explains itself.
	private static final Map<String, Object> QUIET = Map.of("spring.main.banner-mode", "off",
			"logging.threshold.console", "error", "logging.threshold.file", "off");

	private final List<ConfigurableApplicationContext> relatives = new ArrayList<>();

	private final Question question;

	private final HeldOutput output;

	public Interview(Question question, HeldOutput output) {
		this.question = question;
		this.output = output;
	}

	/** Runs the application, answers, and returns the exit code. */
	public int ask(SpringApplication application, String... settings) {
		application.addListeners(new QuietLogging());
		Inspection inspection = new Inspection(application);
		if (this.question.dry()) {
			return askDry(inspection, settings);
		}
		Report report;
		try {
			report = inspection.run(settings);
		}
		catch (RuntimeException ex) {
			return failed(inspection, ex);
		}
		// A sibling's beans are visible from the sibling alone.
		return answer(Stream.concat(Stream.of(report), this.relatives.stream().map(Report::of))
			.filter((each) -> !new BeanSearch(each).find(this.question.subject()).isEmpty())
			.findFirst()
			.orElse(report), null);
	}

	private int askDry(Inspection inspection, String... settings) {
		DryStart start = inspection.keepDry();
		try {
			return answer(inspection.runUntilRead(settings), null);
		}
		catch (RuntimeException ex) {
			Outcome outcome = start.judge(ex);
			if (outcome.obstacle() != null) {
				return noDryRun(outcome.obstacle());
			}
			System.err.println("The start fails before the wiring can be read.");
			outcome.findings().forEach((finding) -> System.err.println(finding.message()));
			return 1;
		}
	}

	private static int noDryRun(String obstacle) {
		System.err.println("This application has no dry run: " + obstacle + ".");
		return 2;
	}

	/**
	 * Lets a parent or an earlier sibling build its context, and do nothing else.
	 * @param whenFailed takes the exit code, should that fail
	 */
	void prepareRelative(SpringApplication application, IntConsumer whenFailed) {
		if (this.question.dry()) {
			whenFailed.accept(noDryRun(DryStart.HAS_PARENT));
		}
		Inspection inspection = new Inspection(application);
		inspection.keepIdle(this.relatives::add);
		application.addListeners(new QuietLogging(), (ApplicationListener<ApplicationEvent>) (event) -> {
			if (event instanceof ApplicationFailedEvent failure) {
				// Boot would log it only after this event.
				LogFactory.getLog(Interview.class).error("Application run failed", failure.getException());
				whenFailed.accept(failed(inspection, failure.getException()));
			}
		});
	}

	private int failed(Inspection inspection, Throwable failure) {
		Report remains = inspection.remains();
		if (remains == null || !FailedStart.isWiring(failure)) {
			this.output.showOnStandardError();
		}
		if (remains == null) {
			System.err.println(
					"The start failed with " + failure.getClass().getName() + ", before the wiring could be read.");
		}
		else {
			answer(remains, FailedStart.explain(remains, failure));
		}
		if (!FailedStart.isWiring(failure)) {
			System.err.println("If a database or another server is out of reach, add " + Question.DRY_RUN
					+ ", which answers without creating the beans.");
		}
		return 1;
	}

	private int answer(Report report, @Nullable String failure) {
		PrintStream out = this.output.real();
		if (failure != null) {
			out.println(failure);
		}
		if (this.question.kind() == Question.Kind.WHY) {
			return Answer.print(report, this.question.subject(), out, System.err);
		}
		try {
			Files.writeString(Path.of(this.question.subject()), OfflinePage.of(report, failure));
			out.println("Wrote " + this.question.subject());
			return 0;
		}
		catch (IOException ex) {
			System.err.println("Cannot write the page: " + ex);
			return 2;
		}
	}

	private static final class QuietLogging
			implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

		@Override
		public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
			event.getEnvironment().getPropertySources().addFirst(new MapPropertySource("why", QUIET));
		}

		@Override
		public int getOrder() {
			return LoggingApplicationListener.DEFAULT_ORDER - 1;
		}

	}

}
