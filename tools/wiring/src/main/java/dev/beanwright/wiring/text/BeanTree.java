package dev.beanwright.wiring.text;

import java.util.ArrayList;
import java.util.List;

import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Origin;
import dev.beanwright.wiring.Proxying;
import dev.beanwright.wiring.Reason;
import dev.beanwright.wiring.Setting;
import dev.beanwright.wiring.Verdict;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.report.Beans;

/**
 * Puts one bean, or one absence, into a tree.
 */
final class BeanTree {

	private static final int MAX_LISTED = 8;

	private static final int MAX_ASIDES = 3;

	private BeanTree() {
	}

	static Tree of(BeanWiring bean) {
		List<Tree> nodes = new ArrayList<>();
		nodes.add(Tree.leaf(String.join(", ", definition(bean))));
		nodes.add(origin(bean));
		bean.replaced().forEach((origin) -> nodes.add(Tree.leaf("replaced " + origin.kind() + " " + origin.source())));
		bean.conditions().forEach((verdict) -> nodes.add(verdict("let in", verdict, bean.origin().source())));
		nodes.addAll(proxy(bean));
		bean.injections().forEach((injection) -> nodes.add(injection(injection)));
		bean.settings().forEach((setting) -> nodes.add(setting(setting)));
		if (!bean.usedBy().isEmpty()) {
			nodes.add(Tree.leaf("used by " + Names.some(bean.usedBy())));
		}
		return new Tree(bean.name() + " (" + bean.type() + ")", nodes);
	}

	static Tree of(Absence absence) {
		return new Tree("no " + absence.name() + " from " + absence.source(),
				absence.keptOutBy().stream().map((verdict) -> verdict("kept out", verdict, absence.source())).toList());
	}

	private static Tree verdict(String effect, Verdict verdict, String source) {
		String where = verdict.on().equals(source) ? "" : " with " + verdict.on();
		return Tree.leaf(Names.shorten(effect + where + ": " + verdict.outcome()));
	}

	private static List<String> definition(BeanWiring bean) {
		List<String> words = new ArrayList<>(Beans.traits(bean));
		words.add("tier " + bean.tier());
		if (!bean.role().equals("application")) {
			words.add(bean.role());
		}
		if (bean.level() > 0) {
			words.add("in a parent context");
		}
		if (bean.factory() != null && bean.origin().kind() != Origin.Kind.BEAN_METHOD) {
			words.add("made by " + Names.shorten(bean.factory()));
		}
		bean.initMethods().forEach((method) -> words.add("init " + method + "()"));
		bean.destroyMethods().forEach((method) -> words.add("destroy " + method + "()"));
		if (!bean.created() && !bean.template()) {
			words.add("not created yet");
		}
		else if (Boolean.TRUE.equals(bean.configurationProxied()) && bean.origin().kind() != Origin.Kind.BEAN_METHOD) {
			words.add("intercepts calls to its @Bean methods");
		}
		else if (bean.created() && bean.proxy() == null) {
			words.add("not a proxy");
		}
		return words;
	}

	static Tree origin(BeanWiring bean) {
		List<Tree> chains = new ArrayList<>(List.of(chain("via ", bean.importChain())));
		chains.addAll(Tree.few(bean.otherChains().stream().map((chain) -> chain("also via ", chain)).toList(),
				MAX_ASIDES, "ways"));
		return new Tree("from " + bean.origin().kind() + " " + bean.origin().source(), chains);
	}

	static Tree candidate(BeanWiring bean) {
		return new Tree(bean.name() + (bean.primary() ? ", primary" : ""), List.of(origin(bean)));
	}

	private static Tree chain(String label, List<String> steps) {
		return Tree.leaf(label + Names.shorten(String.join(" > ", steps)));
	}

	static List<Tree> proxy(BeanWiring bean) {
		Proxying proxy = bean.proxy();
		if (proxy == null) {
			return List.of();
		}
		List<String> lines = new ArrayList<>();
		if (proxy.kind() != null) {
			lines.add("a proxy" + (proxy.purposes().isEmpty() ? "" : " for " + Names.list(proxy.purposes())) + ", by "
					+ proxy.kind());
		}
		String early = proxy.neededEarlyBy() + " needed it early, before every proxy could be made";
		if (!proxy.missing().isEmpty()) {
			lines.add("NOT a proxy for " + Names.list(proxy.missing()) + ", which its annotations ask for: "
					+ ((proxy.neededEarlyBy() != null) ? early
							: "nothing switches that on, or no annotated method can be intercepted"));
		}
		else if (proxy.neededEarlyBy() != null) {
			lines.add(((proxy.kind() == null) ? "not a proxy; " : "") + early);
		}
		return lines.stream().map(Names::shorten).map(Tree::leaf).toList();
	}

	private static Tree injection(Injection injection) {
		Injection.Forecast forecast = injection.forecast();
		List<Tree> nodes = new ArrayList<>();
		if (forecast == null || !injection.chosen().isEmpty()) {
			nodes.add(Tree.leaf("got " + Names.some(injection.chosen()) + " [" + injection.reason() + "]"));
		}
		else if (forecast.reason() == Reason.UNKNOWN) {
			nodes.add(Tree.leaf("would find " + Names.some(forecast.beans()) + ", and nothing breaks the tie"));
		}
		else {
			nodes
				.add(Tree.leaf("would get " + Names.some(forecast.beans()) + " [deferred, " + forecast.reason() + "]"));
		}
		injection.rivals().stream().limit(MAX_LISTED).map(BeanTree::rival).forEach(nodes::add);
		int more = injection.rivals().size() + injection.omittedRivals() - MAX_LISTED;
		if (more > 0) {
			nodes.add(Tree.leaf("and " + more + " more rivals"));
		}
		nodes.addAll(Tree.few(injection.absentRivals()
			.stream()
			.map((rival) -> Tree.leaf(Names.shorten(rival.lostBecause())))
			.toList(), MAX_ASIDES, "that are left out"));
		return new Tree(point(injection), nodes);
	}

	static String point(Injection injection) {
		return injection.point() + ((injection.type() != null) ? ": " + Names.shorten(injection.type()) : "");
	}

	static Tree rival(Injection.Rival rival) {
		return Tree.leaf("not " + rival.name() + ": " + Names.shorten(rival.lostBecause()));
	}

	private static Tree setting(Setting setting) {
		String source = (setting.source() != null) ? " from " + setting.source() : " is not set";
		return Tree.leaf("setting " + setting.key() + source
				+ (setting.overridden().isEmpty() ? "" : ", overriding " + Names.list(setting.overridden())) + " ("
				+ setting.point() + ")");
	}

}
