package dev.beanwright.convert.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Observation;
import dev.beanwright.convert.observe.Outcome;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Comparison;
import dev.beanwright.convert.report.Comparison.Difference;

/**
 * Starts the XML, the class, and the XML again. What differs between two starts of the
 * XML is noise. As the class starts in between, that holds for any clock too.
 */
public final class Experiment {

	/** Noise with few values can hide in two starts, so a difference earns more. */
	private static final int MOST_REPEATS = 3;

	private static final List<String> ALWAYS_UNOBSERVED = List.of(
			"Static fields, the settings of Spring's own infrastructure, and effects outside the JVM.",
			"Whatever happens only in use, or under other profiles and properties.");

	private Experiment() {
	}

	/**
	 * A difference whose subject is, or leads on from, one of the ignored paths is only
	 * noted.
	 */
	public static Comparison run(Form xml, boolean withOrder, List<String> ignored, Function<Form, Outcome> observer) {
		Observation before = started(observer.apply(xml), "The XML does not start");
		Outcome outcome = observer.apply(xml.inJava(before));
		if (outcome instanceof Outcome.Failure failure && failure.tried()) {
			return new Comparison(0,
					List.of(new Difference("The start", "succeeds", "fails: " + Secrets.hideWithin(failure.message()))),
					List.of(), List.of("Everything else, since the class does not start."));
		}
		Differences found = new Differences(before, started(outcome, "The class does not start"), withOrder);
		Set<String> noise = new HashSet<>();
		for (int repeat = 0; repeat == 0 || (repeat < MOST_REPEATS && found.mayBeNoise(noise)); repeat++) {
			Observation again = started(observer.apply(xml), "The XML does not start a second time");
			new Differences(before, again, withOrder).all().forEach((change) -> noise.add(change.place()));
			if (repeat > 0 && found.mayBeNoise(noise)) {
				// The class's start may have noise of its own, such as a race.
				Observation after = started(observer.apply(xml.inJava(before)),
						"The class does not start a second time");
				noise.addAll(found.placesNotIn(new Differences(before, after, withOrder)));
			}
		}
		return report(found, noise, ignored, before);
	}

	private static Comparison report(Differences found, Set<String> noise, List<String> ignored, Observation before) {
		List<String> unobserved = new ArrayList<>(ALWAYS_UNOBSERVED);
		if (!before.unrelated().isEmpty()) {
			unobserved.add("The fields of the application's " + before.unrelated().size()
					+ " other beans. Their definitions and callbacks were compared.");
		}
		if (before.web()) {
			unobserved
				.add("Spring MVC on a server. If a Boot application imports this XML, name the application's class.");
		}
		List<Difference> differences = new ArrayList<>();
		Set<String> subjects = new HashSet<>();
		Map<String, List<String>> noisy = new TreeMap<>();
		Set<String> silenced = new TreeSet<>();
		for (Change change : found.all()) {
			Optional<String> path = ignored.stream().filter(change::isUnder).findFirst();
			if (change.isNoise(noise)) {
				noisy.computeIfAbsent(change.bean(), (bean) -> new ArrayList<>()).add(change.subject());
			}
			else if (path.isPresent()) {
				silenced.add(path.get());
			}
			else if (subjects.add(change.subject())) {
				differences.add(found.display(change));
			}
		}
		silenced.forEach((path) -> unobserved.add(path + ": differs, and is ignored as you asked."));
		unobserved.addAll(found.unobserved());
		noisy.values().forEach((all) -> unobserved.add(summary(all) + ": differs between two starts of one form."));
		List<String> beans = found.beans();
		int observed = (int) beans.stream()
			.filter((name) -> !found.isNotCreated(name) && !ignored.contains(name))
			.count();
		if (observed == 0 && differences.isEmpty()) {
			throw new CannotRunException(
					"No bean was observed, so the two forms are not known to be the same.\nNot observed:\n  "
							+ String.join("\n  ", unobserved));
		}
		return new Comparison(observed, differences, found.expected(), unobserved, beans.size() - observed, "");
	}

	private static String summary(List<String> subjects) {
		long others = subjects.stream().distinct().count() - 1;
		return Secrets.hideWithin(subjects.get(0)) + ((others > 0) ? " and " + others + " more in that bean" : "");
	}

	private static Observation started(Outcome outcome, String problem) {
		return (Observation) succeeded(outcome, problem);
	}

	static Outcome succeeded(Outcome outcome, String problem) {
		if (outcome instanceof Outcome.Failure failure) {
			throw new CannotRunException(
					Secrets.hideWithin((failure.tried() ? problem + ": " : "") + failure.message()));
		}
		return outcome;
	}

}
