package dev.beanwright.wiring.report;

import java.util.ArrayList;
import java.util.List;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;

/**
 * Small questions about the entries of a report.
 */
public final class Beans {

	private Beans() {
	}

	/** Returns the words that set this definition apart from a plain one. */
	public static List<String> traits(BeanWiring bean) {
		List<String> traits = new ArrayList<>(List.of(bean.scope()));
		if (bean.template()) {
			traits.add("abstract");
		}
		if (bean.lazy()) {
			traits.add("lazy");
		}
		if (bean.primary()) {
			traits.add("primary");
		}
		if (bean.fallback()) {
			traits.add("fallback");
		}
		if (bean.parent() != null) {
			traits.add("child of " + bean.parent());
		}
		bean.aliases().forEach((alias) -> traits.add("alias " + alias));
		bean.dependsOn().forEach((other) -> traits.add("after " + other));
		return traits;
	}

	/** Returns what a point leads to, whether or not it has been used yet. */
	public static List<String> targets(Injection point) {
		return (point.forecast() != null) ? point.forecast().beans() : point.chosen();
	}

}
