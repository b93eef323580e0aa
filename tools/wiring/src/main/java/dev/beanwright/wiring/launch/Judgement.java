package dev.beanwright.wiring.launch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Outcome;

/**
 * The result of {@code verify}: the outcome of each start that was asked for.
 */
public final class Judgement {

	private static final String DEFAULT = "(default)";

	private final Map<String, Outcome> starts = new LinkedHashMap<>();

	private final Options options;

	private final Sources sources;

	private Judgement(Options options, Sources sources) {
		this.options = options;
		this.sources = sources;
	}

	/** Judges the starts, one after the other. */
	public static Judgement of(Launcher launcher, BootJar application, Options options) {
		Judgement judgement = new Judgement(options, new Sources(launcher.directory(), application.classPath().get(0)));
		List<String> profiles = new ArrayList<>(options.profiles());
		if (profiles.isEmpty() || options.allProfiles()) {
			Outcome outcome = launcher.judge(application, "", options);
			judgement.starts.put(DEFAULT, outcome);
			profiles.addAll(outcome.namedProfiles());
		}
		profiles.forEach(
				(each) -> judgement.starts.computeIfAbsent(each, (key) -> launcher.judge(application, key, options)));
		return judgement;
	}

	/** Returns 1 if a start would fail, or else 2 if one was not judged, or else 0. */
	public int exitCode() {
		if (entries().stream().anyMatch((entry) -> entry.finding().error() || this.options.failsOnWarning())) {
			return 1;
		}
		return this.starts.values().stream().anyMatch((outcome) -> outcome.obstacle() != null) ? 2 : 0;
	}

	/** Writes the result in the format that the options name. */
	public String report() {
		return switch (this.options.format()) {
			case "json" -> JsonReports.json(this);
			case "sarif" -> JsonReports.sarif(this);
			case "github" -> TextReports.github(this);
			default -> TextReports.text(this);
		};
	}

	Map<String, Outcome> starts() {
		return this.starts;
	}

	Sources sources() {
		return this.sources;
	}

	/** Returns each cause once, with the errors last, where a terminal shows them. */
	List<Entry> entries() {
		Map<List<Object>, Entry> causes = new LinkedHashMap<>();
		this.starts.forEach((profiles, outcome) -> outcome.findings()
			.forEach((finding) -> causes
				.computeIfAbsent(List.of(finding.rule(), finding.subject(), finding.error()),
						(cause) -> new Entry(finding, new ArrayList<>()))
				.starts()
				.add(profiles)));
		return causes.values().stream().sorted(Comparator.comparing((entry) -> entry.finding().error())).toList();
	}

	/**
	 * A finding, and the starts that have it.
	 *
	 * @param finding the finding
	 * @param starts the profiles of each start
	 */
	record Entry(Finding finding, List<String> starts) {

		String severity() {
			return this.finding.error() ? "error" : "warning";
		}

		/** Returns the message, what came close, and the fix. */
		Stream<String> lines() {
			return Stream.of(List.of(this.finding.message()), this.finding.details(),
					this.starts.equals(List.of(DEFAULT)) ? List.<String>of()
							: List.of("Profiles: " + String.join("; ", this.starts)),
					List.of("Fix: " + this.finding.rule().fix()))
				.flatMap(List::stream);
		}

	}

}
