package dev.beanwright.conventions.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.rule.fix.Remedies;

/**
 * Runs the rules over a checkout.
 */
public final class Findings {

	private Findings() {
	}

	/** Runs the rules of a preset. What the source suppresses is left out. */
	public static List<Entry> collect(Project project, Preset preset, Settings settings) {
		return collect(project, preset, settings, List.of(Rule.values()), preset);
	}

	/** Runs the named rules, or those of a preset that have fixes if none is named. */
	public static List<Entry> collectToFix(Project project, Preset preset, Settings settings, List<Rule> named) {
		return named.isEmpty() ? collect(project, preset, settings, Rule.withFixes(), preset)
				: collect(project, preset, settings, named.stream().distinct().toList(), Preset.STRICT);
	}

	private static List<Entry> collect(Project project, Preset preset, Settings settings, List<Rule> rules,
			Preset widest) {
		List<Entry> all = new ArrayList<>();
		Remedies remedies = new Remedies(project);
		for (Rule rule : rules) {
			settings.severity(rule, preset).or(() -> settings.severity(rule, widest)).ifPresent((severity) -> {
				RuleReporter reporter = new RuleReporter(rule, severity, preset, widest == Preset.STRICT,
						settings.style(), project, new LinkedHashMap<>(), false);
				rule.check(remedies).run(project, reporter);
				all.addAll(reporter.entries().values());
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
		return first.withMessage(first.message() + more);
	}

	/**
	 * A finding before folding.
	 *
	 * @param finding the finding
	 * @param group equal for findings that are shown as one
	 * @param remedy its advice, with the edits that follow it
	 */
	public record Entry(Finding finding, Object group, Remedy remedy) {

		/**
		 * Makes an entry with no edits.
		 */
		public Entry(Finding finding, Object group) {
			this(finding, group, Remedy.byHand(finding.fix()));
		}

	}

}
