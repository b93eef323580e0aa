package dev.beanwright.conventions.rule.injection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.XmlElement;

/**
 * The part of {@link DependencyCycle} that knows which bean needs which.
 */
final class Dependencies {

	private final Map<Bean, List<Need>> needs = new LinkedHashMap<>();

	private final Application application;

	Dependencies(Application application) {
		this.application = application;

		for (Choice choice : application.choices()) {

			if (choice.point().shape() == Shape.ALL
					|| (choice.chosen().size() == 1 && choice.reason() != Reason.UNKNOWN)) {
				choice.chosen()
					.stream()
					.filter((bean) -> !mayGiveWay(bean, choice))
					.forEach((bean) -> add(choice.consumer(), bean, choice.point()));
			}
		}
		Map<TypeDecl, Bean> components = new HashMap<>();
		Map<MethodDecl, Bean> methods = new HashMap<>();
		for (Bean bean : application.beans()) {
			if (bean.definition() instanceof TypeDecl type) {
				components.put(type, bean);
			}
			else if (bean.definition() instanceof MethodDecl method) {
				methods.put(method, bean);
			}
		}
		application.beans().forEach((bean) -> addDeclared(bean, components, methods));
	}

	// A class gets a bean of its own making only if Boot has no other.
	private boolean mayGiveWay(Bean bean, Choice choice) {
		return this.application.isBoot() && choice.point().type().name().startsWith("org.springframework.")
				&& bean.method() != null && Objects.equals(bean.registeredClass(), choice.consumer().definition());
	}

	private void addDeclared(Bean bean, Map<TypeDecl, Bean> components, Map<MethodDecl, Bean> methods) {
		MethodDecl method = bean.method();
		TypeDecl owner = bean.registeredClass();
		if (method != null && owner != null && !method.isStatic()) {
			add(bean, components.get(owner), bean::site, true);
			method.calls()
				.filter((call) -> call.receiver() == Implicit.THIS && !call.deferred() && Roles.isProxied(owner))
				.flatMap((call) -> BeanCall.of(method, call).stream())
				.forEach((call) -> add(bean, methods.get(call.target()), call::site, true));
		}
		bean.dependsOn().forEach((name) -> add(bean, name, true));
		XmlElement element = bean.element();
		if (element != null && XmlFile.is(element, "bean")) {
			XmlFile.split(element.attribute("depends-on")).forEach((name) -> add(bean, name, true));
			Stream.of("c", "p")
				.forEach((space) -> XmlFile.shortcuts(element, space)
					.forEach((key, name) -> add(bean, key.endsWith("-ref") ? name : "", space.equals("c"))));
			element.children()
				.forEach((child) -> child.tree()
					.filter((inner) -> XmlFile.isCore(inner) && !inner.name().matches("idref|bean|lookup-method"))
					.flatMap((inner) -> XmlFile.references(inner).stream())
					.forEach((name) -> add(bean, name, child.name().equals("constructor-arg"))));
		}
	}

	private void add(Bean from, String name, boolean early) {
		List<Bean> named = this.application.named(name);
		add(from, (named.size() != 1) ? null : named.get(0), from::site, early);
	}

	private void add(Bean from, Bean to, InjectionPoint point) {
		if (point.timing() != Timing.LAZY && !from.mayBePassed(point)) {
			add(from, to, point.variable()::site, point.timing() == Timing.CONSTRUCTION);
		}
	}

	private void add(Bean from, @Nullable Bean to, Supplier<Site> site, boolean early) {
		if (to != null && !to.scope().isProxied()) {
			this.needs.computeIfAbsent(from, (key) -> new ArrayList<>()).add(new Need(from, to, site, early));
		}
	}

	/**
	 * Short cycles of such needs that share no bean, each from its first place in the
	 * sources.
	 */
	List<List<Need>> cycles(Predicate<Need> counts) {
		Set<Bean> open = withoutDeadEnds(counts);
		List<List<Need>> cycles = new ArrayList<>();
		for (Bean bean : open.stream().sorted(Comparator.comparing(Bean::site)).toList()) {
			List<Need> cycle = shortestCycle(bean, open, counts);
			cycle.forEach((need) -> open.remove(need.from()));
			if (!cycle.isEmpty()) {
				cycles.add(cycle);
			}
		}
		return cycles;
	}

	// What needs nothing that is left cannot lie on a cycle. In sound code, nothing
	// remains.
	private Set<Bean> withoutDeadEnds(Predicate<Need> counts) {
		Set<Bean> open = new HashSet<>(this.needs.keySet());
		for (int before = -1; before != open.size();) {
			before = open.size();
			this.needs.forEach((bean, all) -> {
				if (all.stream().noneMatch((need) -> counts.test(need) && open.contains(need.to()))) {
					open.remove(bean);
				}
			});
		}
		return open;
	}

	private List<Need> shortestCycle(Bean start, Set<Bean> open, Predicate<Need> counts) {
		Map<Bean, Need> reachedBy = new HashMap<>();
		for (Deque<Bean> next = new ArrayDeque<>(List.of(start)); !next.isEmpty() && !reachedBy.containsKey(start);) {
			for (Need need : this.needs.getOrDefault(next.remove(), List.of())) {
				if (counts.test(need) && open.contains(need.to()) && reachedBy.putIfAbsent(need.to(), need) == null) {
					next.add(need.to());
				}
			}
		}
		Deque<Need> cycle = new ArrayDeque<>();
		for (Need need = reachedBy.get(start); need != null; need = need.from().equals(start) ? null
				: reachedBy.get(need.from())) {
			cycle.push(need);
		}
		return List.copyOf(cycle);
	}

}
