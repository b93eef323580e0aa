package dev.beanwright.wiring.boot;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.context.ApplicationListener;

import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * Takes over the start of any application whose first argument is {@code why}, or whose
 * JVM was given a {@link Question}.
 */
@SuppressWarnings("SystemExitOutsideMain") // The command stands in for main.
final class WhyListener implements ApplicationListener<ApplicationStartingEvent> {

	// The builder's methods that run a parent or a sibling on the way to another context.
	private static final Set<String> RELATIVE_RUNS = Set.of("configureAsChildIfNecessary", "runAndExtractParent");

	// Each application has a listener of its own, but a process answers only once.
	private static final AtomicReference<@Nullable Interview> interview = new AtomicReference<>();

	private static final AtomicBoolean asking = new AtomicBoolean();

	@Override
	public void onApplicationEvent(ApplicationStartingEvent event) {
		if (!SpringFeatures.SUPPORTED || asking.get() || System.getProperty(Outcome.FILE_PROPERTY) != null) {
			return;
		}
		String[] args = event.getArgs();
		Question question = Question.fromOptions();
		if (question == null && args.length > 0 && args[0].equals("why")) {
			question = Question.why(Arrays.copyOfRange(args, 1, args.length));
			args = Question.settingsIn(args);
			if (question == null) {
				System.exit(Question.usage());
			}
		}
		if (question != null && interview.get() == null) {
			Question.acknowledge();
			interview.set(new Interview(question, new HeldOutput()));
		}
		Interview current = interview.get();
		if (current != null && isRelative()) {
			current.prepareRelative(event.getSpringApplication(), System::exit);
		}
		else if (current != null) {
			asking.set(true);
			System.exit(current.ask(event.getSpringApplication(), args));
		}
	}

	static boolean isRelative() {
		return StackWalker.getInstance()
			.walk((frames) -> frames.anyMatch((frame) -> RELATIVE_RUNS.contains(frame.getMethodName())
					&& frame.getClassName().equals(SpringApplicationBuilder.class.getName())));
	}

}
