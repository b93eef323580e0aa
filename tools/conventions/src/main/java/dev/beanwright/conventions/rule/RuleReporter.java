package dev.beanwright.conventions.rule;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.Findings.Entry;
import dev.beanwright.conventions.rule.Rule.Force;
import dev.beanwright.conventions.rule.check.HouseStyle;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.Site;

/**
 * Turns what one rule's check reports into findings.
 */
final class RuleReporter implements Reporter {

	private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();

	private final Rule rule;

	private final Severity severity;

	private final Preset preset;

	/** Whether it takes what is true but does no harm. */
	private final boolean withHarmless;

	private final HouseStyle style;

	private final Function<Site, String> lines;

	RuleReporter(Rule rule, Severity severity, Preset preset, boolean withHarmless, HouseStyle style,
			Function<Site, String> lines) {
		this.withHarmless = withHarmless;
		this.lines = lines;
		this.rule = rule;
		this.severity = severity;
		this.preset = preset;
		this.style = style;
	}

	Collection<Entry> entries() {
		return this.entries.values();
	}

	@Override
	public boolean strict() {
		return this.preset == Preset.STRICT;
	}

	@Override
	public HouseStyle style() {
		return this.style;
	}

	@Override
	public boolean isSuppressedAt(Site site) {
		return site.suppressed().contains(this.rule.id());
	}

	@Override
	public void add(Site site, String detail, Severity most, String message, Remedy remedy) {
		if (isSuppressedAt(site) || (most == Severity.ADVICE && !this.withHarmless)) {
			return;
		}
		Severity level = (most.compareTo(this.severity) < 0) ? most : this.severity;
		String subject = detail.isEmpty() ? site.subject() : site.subject() + " " + detail;
		Finding finding = new Finding(this.rule.id(), level, site.path(), site.line(), subject, message,
				remedy.advice(), this.rule.force() == Force.BUG, this.lines.apply(site), remedy.isAutomatic());
		List<Object> place = List.of(this.rule, site.path(), site.line(), subject);
		boolean oncePerClass = !strict() && this.rule.force() != Force.BUG;
		// Several applications may share a class, and the worst case among them counts.
		this.entries.merge(place,
				new Entry(finding, oncePerClass ? List.of(this.rule, site.path(), site.owner()) : place, remedy),
				(known, next) -> (level.compareTo(known.finding().severity()) > 0) ? next : known);
	}

}
