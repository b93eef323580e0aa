package dev.beanwright.conventions.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.Rule.Force;
import dev.beanwright.conventions.source.Site;

/**
 * Collects what one rule finds, and tells it how strict to be.
 */
public final class Findings {

	private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();

	private final Rule rule;

	private final Severity severity;

	private final Preset preset;

	private final Settings settings;

	private Findings(Rule rule, Severity severity, Preset preset, Settings settings) {
		this.rule = rule;
		this.severity = severity;
		this.preset = preset;
		this.settings = settings;
	}

	/** Runs the rules of a preset. What the source suppresses is left out. */
	public static List<Entry> collect(Project project, Preset preset, Settings settings) {
		List<Entry> all = new ArrayList<>();
		for (Rule rule : Rule.values()) {
			settings.severity(rule, preset).ifPresent((severity) -> {
				Findings findings = new Findings(rule, severity, preset, settings);
				rule.check().run(project, findings);
				all.addAll(findings.entries.values());
			});
		}
		all.sort(Comparator.comparing(Entry::finding, Finding.ORDER));
		return all;
	}

	/** Keeps the first of each group, and says in it how many more there are. */
	public static List<Finding> fold(List<Entry> entries) {
		Map<Object, List<Finding>> groups = new LinkedHashMap<>();
		entries
			.forEach((entry) -> groups.computeIfAbsent(entry.group(), (key) -> new ArrayList<>()).add(entry.finding()));
		return groups.values().stream().map(Findings::firstOf).toList();
	}

	private static Finding firstOf(List<Finding> group) {
		Finding first = group.get(0);
		String more = (group.size() > 1) ? " The class has " + (group.size() - 1) + " more like it." : "";
		return new Finding(first.rule(), first.severity(), first.path(), first.line(), first.subject(),
				first.message() + more, first.fix());
	}

	boolean strict() {
		return this.preset == Preset.STRICT;
	}

	Settings settings() {
		return this.settings;
	}

	boolean isSuppressedAt(Site site) {
		return site.suppressed().contains(this.rule.id());
	}

	void add(Site site, String message, String fix) {
		add(site, "", true, message, fix);
	}

	/** The detail tells apart findings at one place. What is not certain is no error. */
	void add(Site site, String detail, boolean certain, String message, String fix) {
		if (isSuppressedAt(site)) {
			return;
		}
		Severity level = (certain || this.severity != Severity.ERROR) ? this.severity : Severity.WARNING;
		String subject = detail.isEmpty() ? site.subject() : site.subject() + " " + detail;
		Finding finding = new Finding(this.rule.id(), level, site.path(), site.line(), subject, message, fix);
		List<Object> place = List.of(this.rule, site.path(), site.line(), subject);
		boolean oncePerClass = !strict() && this.rule.force() != Force.BUG;
		// Several applications may share a class, and the worst case among them counts.
		this.entries.merge(place,
				new Entry(finding, oncePerClass ? List.of(this.rule, site.path(), site.owner()) : place),
				(known, next) -> (level.compareTo(known.finding().severity()) > 0) ? next : known);
	}

	/**
	 * A finding before folding.
	 *
	 * @param finding the finding
	 * @param group equal for findings that are shown as one
	 */
	public record Entry(Finding finding, Object group) {
	}

}
