package dev.beanwright.wiring.condition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;

import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.setting.Placeholders;

/**
 * What Spring Boot noted as it evaluated its conditions. No condition is run again.
 *
 * @param bySource the outcomes for each class or {@code Class#method}
 * @param excluded the auto-configurations that were excluded
 * @param recorded whether Boot took notes at all
 */
record BootOutcomes(Map<String, List<Outcome>> bySource, Set<String> excluded, boolean recorded) {

	private static final String REPORT = "autoConfigurationReport";

	private static final String ON_EXPRESSION = "org.springframework.boot.autoconfigure.condition.OnExpressionCondition";

	// Any other condition may quote a setting's value, or a default, in its message.
	private static final Pattern QUOTABLE = Pattern.compile("org\\.springframework\\.boot\\.[\\w.]+\\.On(Bean|Class|"
			+ "Property|WebApplication|Java|Threading|CloudPlatform|WarDeployment|AvailableEndpoint|Enabled\\w+)Condition");

	// The members of an AnyNestedCondition and its like are noted only in its message.
	private static final Pattern QUOTABLE_MEMBER = Pattern.compile("NestedCondition on \\S+ (@ConditionalOn"
			+ "(?:(?:Missing)?(?:Bean|Class)|SingleCandidate|(?:Boolean)?Property) .*?)(?=; NestedCondition on |$)");

	static BootOutcomes of(SingletonBeanRegistry factory) {
		Object singleton = factory.getSingleton(REPORT);
		if (singleton == null || !(singleton instanceof ConditionEvaluationReport report)) {
			return new BootOutcomes(Map.of(), Set.of(), false);
		}
		Map<String, List<Outcome>> bySource = new TreeMap<>();
		// The report adds to itself when it is first read.
		synchronized (report) {
			report.getConditionAndOutcomesBySource().forEach((source, all) -> {
				List<Outcome> outcomes = new ArrayList<>();
				all.forEach((each) -> outcomes.add(new Outcome(each.getCondition().getClass().getName(),
						each.getOutcome().isMatch(), String.valueOf(each.getOutcome().getMessage()))));
				outcomes.removeIf((each) -> each.condition().endsWith("AncestorsMatchedCondition"));
				outcomes.sort(Comparator.comparing(Outcome::message));
				bySource.put(source, outcomes);
			});
		}
		return new BootOutcomes(bySource, Set.copyOf(report.getExclusions()), true);
	}

	List<Outcome> on(String source) {
		return this.bySource.getOrDefault(source, List.of());
	}

	/**
	 * One evaluation.
	 *
	 * @param condition the class of the condition
	 * @param matched its result
	 * @param message its own words, which are not fit to show
	 */
	record Outcome(String condition, boolean matched, String message) {

		/**
		 * Puts the outcome into words that hold no setting's value.
		 * @param onBeans adds to the words of a condition on other beans
		 */
		String describe(UnaryOperator<String> onBeans, ConditionKeys settings) {
			if (QUOTABLE.matcher(this.condition).matches()) {
				return quote(this.message, onBeans);
			}
			String result = this.matched ? " matched" : " did not match";
			if (this.condition.equals(ON_EXPRESSION)) {
				List<String> keys = Placeholders.keysIn(this.message);
				return "@ConditionalOnExpression" + (keys.isEmpty() ? "" : " (" + Names.list(keys) + ")") + result;
			}
			List<String> members = QUOTABLE_MEMBER.matcher(this.message)
				.results()
				.map((member) -> quote(member.group(1), onBeans))
				.toList();
			return "the condition " + this.condition + result
					+ (members.isEmpty() ? "" : ": " + String.join("; ", members))
					+ settings.remark(List.of(this.condition));
		}

		private static String quote(String message, UnaryOperator<String> onBeans) {
			// The value that a match asked for is the setting's value.
			return message.contains("SearchStrategy") ? onBeans.apply(message)
					: message.replaceAll("=.*?\\) matched", ") matched");
		}

	}

}
