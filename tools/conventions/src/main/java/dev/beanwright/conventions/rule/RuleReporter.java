package dev.beanwright.conventions.rule;

import java.util.List;
import java.util.Map;

import dev.beanwright.conventions.edit.Remedy;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.Findings.Entry;
import dev.beanwright.conventions.rule.Rule.Force;
import dev.beanwright.conventions.rule.check.HouseStyle;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.source.Site;

/**
 * Turns what one rule's check reports into findings.
 *
 * @param rule the rule
 * @param severity the most that it may report
 * @param preset the preset that it runs under
 * @param withHarmless whether it takes what is true but does no harm
 * @param style the settings of the house rules
 * @param project the checkout
 * @param entries the findings so far, by their places
 * @param idle whether all that it takes is harmless
 */
record RuleReporter(Rule rule, Severity severity, Preset preset, boolean withHarmless, HouseStyle style,
		Project project, Map<List<Object>, Entry> entries, boolean idle) implements Reporter {

	@Override
	public boolean strict() {
		return this.preset == Preset.STRICT;
	}

	@Override
	public boolean isSuppressedAt(Site site) {
		return site.suppressed().contains(this.rule.id());
	}

	@Override
	public Reporter forStartOf(Application application) {
		return idleUnless(this.project.isRunAsItStands(application));
	}

	@Override
	public Reporter forLoadersOf(String path) {
		return idleUnless(this.project.applications()
			.stream()
			.anyMatch((one) -> one.xmlFiles().stream().anyMatch((file) -> file.source().path().equals(path))
					&& this.project.isRunAsItStands(one)));
	}

	private Reporter idleUnless(boolean runs) {
		return new RuleReporter(this.rule, this.severity, this.preset, this.withHarmless, this.style, this.project,
				this.entries, !runs);
	}

	@Override
	public void add(Site site, String detail, Severity harm, String message, Remedy remedy) {
		Severity most = (this.idle || isInIdleCode(site)) ? Severity.ADVICE : harm;
		if (isSuppressedAt(site) || (most == Severity.ADVICE && !this.withHarmless)) {
			return;
		}
		Severity level = (most.compareTo(this.severity) < 0) ? most : this.severity;
		String subject = detail.isEmpty() ? site.subject() : site.subject() + " " + detail;
		Finding finding = new Finding(this.rule.id(), level, site.path(), site.line(), subject, message,
				remedy.advice(), this.rule.force() == Force.BUG, this.project.lineAt(site), remedy.isAutomatic());
		List<Object> place = List.of(this.rule, site.path(), site.line(), subject);
		boolean oncePerClass = !strict() && this.rule.force() != Force.BUG;
		// Several applications may share a class, and the worst case among them counts.
		this.entries.merge(place,
				new Entry(finding, oncePerClass ? List.of(this.rule, site.path(), site.owner()) : place, remedy),
				(known, next) -> (level.compareTo(known.finding().severity()) > 0) ? next : known);
	}

	/**
	 * A bug in what is never loaded does no harm. Two rules are there to say that it is
	 * not.
	 */
	private boolean isInIdleCode(Site site) {
		return this.rule.force() == Force.BUG && this.rule != Rule.OUTSIDE_SCAN
				&& this.rule != Rule.UNLISTED_AUTO_CONFIGURATION && this.project.isLeftOver(site);
	}

}
