package dev.beanwright.wiring.text;

import java.util.ArrayList;
import java.util.List;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Origin;
import dev.beanwright.wiring.report.Beans;
import dev.beanwright.wiring.report.Names;

/**
 * Draws one bean as a tree, in ASCII so that any console can show it.
 */
public final class BeanTree {

	private static final int MAX_LISTED = 8;

	private BeanTree() {
	}

	public static String draw(BeanWiring bean) {
		List<Node> nodes = new ArrayList<>();
		nodes.add(leaf(String.join(", ", definition(bean))));
		nodes.add(new Node("from " + bean.origin().kind() + " " + bean.origin().source(),
				List.of(leaf("via " + Names.shorten(String.join(" > ", bean.importChain()))))));
		bean.replaced().forEach((origin) -> nodes.add(leaf("replaced " + origin.kind() + " " + origin.source())));
		bean.injections().forEach((injection) -> nodes.add(injection(injection)));
		if (!bean.usedBy().isEmpty()) {
			nodes.add(leaf("used by " + some(bean.usedBy())));
		}
		StringBuilder text = new StringBuilder(bean.name() + " (" + bean.type() + ")\n");
		append(nodes, "", text);
		return text.toString();
	}

	private static List<String> definition(BeanWiring bean) {
		List<String> words = new ArrayList<>(Beans.traits(bean));
		words.add("tier " + bean.tier());
		if (!bean.role().equals("application")) {
			words.add(bean.role());
		}
		if (Boolean.TRUE.equals(bean.configurationProxied())) {
			words.add("proxied configuration");
		}
		if (bean.factory() != null && bean.origin().kind() != Origin.Kind.BEAN_METHOD) {
			words.add("made by " + Names.shorten(bean.factory()));
		}
		bean.initMethods().forEach((method) -> words.add("init " + method + "()"));
		bean.destroyMethods().forEach((method) -> words.add("destroy " + method + "()"));
		if (!bean.created() && !bean.template()) {
			words.add("not created yet");
		}
		return words;
	}

	private static Node injection(Injection injection) {
		Injection.Forecast forecast = injection.forecast();
		List<Node> nodes = new ArrayList<>();
		if (forecast == null || !injection.chosen().isEmpty()) {
			nodes.add(leaf("got " + some(injection.chosen()) + " [" + injection.reason() + "]"));
		}
		else {
			nodes.add(leaf("would get " + some(forecast.beans()) + " [deferred, " + forecast.reason() + "]"));
		}
		injection.rivals()
			.stream()
			.limit(MAX_LISTED)
			.forEach((rival) -> nodes.add(leaf("not " + rival.name() + ": " + rival.lostBecause())));
		int more = injection.rivals().size() + injection.omittedRivals() - MAX_LISTED;
		if (more > 0) {
			nodes.add(leaf("and " + more + " more rivals"));
		}
		return new Node(injection.point() + ((injection.type() != null) ? ": " + Names.shorten(injection.type()) : ""),
				nodes);
	}

	private static String some(List<String> names) {
		return (names.size() <= MAX_LISTED) ? Names.list(names)
				: Names.list(names.subList(0, MAX_LISTED)) + " and " + (names.size() - MAX_LISTED) + " more";
	}

	private static void append(List<Node> nodes, String indent, StringBuilder text) {
		for (int i = 0; i < nodes.size(); i++) {
			boolean last = i == nodes.size() - 1;
			text.append(indent).append(last ? "\\- " : "+- ").append(nodes.get(i).text()).append('\n');
			append(nodes.get(i).children(), indent + (last ? "   " : "|  "), text);
		}
	}

	private static Node leaf(String text) {
		return new Node(text, List.of());
	}

	private record Node(String text, List<Node> children) {
	}

}
