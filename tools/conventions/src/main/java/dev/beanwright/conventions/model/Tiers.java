package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * Who uses each {@code Bean} method's bean, and the tree that this makes of a class.
 */
public final class Tiers {

	private final Map<MethodDecl, Set<MethodDecl>> consumers = new HashMap<>();

	private final Set<MethodDecl> usedByOthers = new HashSet<>();

	Tiers(List<Application> applications, List<TypeDecl> classes) {
		for (Application application : applications) {
			// Where the class has a candidate itself, those of other set-ups stand in for
			// it.
			Set<InjectionPoint> servedAtHome = application.choices()
				.stream()
				.filter(Tiers::isServedAtHome)
				.map(Choice::point)
				.collect(Collectors.toSet());
			application.choices()
				.stream()
				.filter((choice) -> isServedAtHome(choice) || !servedAtHome.contains(choice.point()))
				.forEach((choice) -> choice.chosen().forEach((bean) -> add(bean, choice)));
			application.xmlElements()
				.flatMap((element) -> XmlFile.references(element).stream())
				.flatMap((name) -> application.named(name).stream())
				.forEach((bean) -> Optional.ofNullable(bean.method).ifPresent(this.usedByOthers::add));
		}
		for (TypeDecl type : classes) {
			List<MethodDecl> methods = Roles.beanMethods(type);
			methods.forEach((method) -> addWithinClass(method, methods));
		}
	}

	private static boolean isServedAtHome(Choice choice) {
		return choice.chosen()
			.stream()
			.anyMatch((bean) -> bean.method != null && bean.method.owner().equals(choice.point().variable().owner()));
	}

	private void add(Bean bean, Choice choice) {
		MethodDecl consumer = choice.consumer().method;
		// Two classes that each wait to be opted into may never meet.
		if (bean.method == null
				|| !(choice.consumer().isLoadedWith(bean) || choice.consumer().guard().implies(bean.guard()))) {
			return;
		}
		// A bean that another class collects is a plug-in, and not a part of the
		// collector.
		boolean taken = choice.point().shape() == Shape.SINGLE && choice.chosen().size() == 1;
		if (consumer != null && (taken || consumer.owner().equals(bean.method.owner()))) {
			add(bean.method, consumer);
		}
		else {
			this.usedByOthers.add(bean.method);
		}
	}

	private void add(MethodDecl bean, MethodDecl consumer) {
		if (!bean.equals(consumer)) {
			this.consumers.computeIfAbsent(bean, (key) -> new LinkedHashSet<>()).add(consumer);
		}
	}

	private void addWithinClass(MethodDecl consumer, List<MethodDecl> siblings) {
		BeanCall.withHelpers(consumer)
			.forEach((method) -> method.body()
				.calls()
				.forEach((call) -> BeanCall.of(method, call)
					.filter(BeanCall::meetsBean)
					.ifPresent((found) -> add(found.target(), consumer))));
		Annotation dependsOn = consumer.annotation(Names.DEPENDS_ON);
		List<String> awaited = (dependsOn != null) ? dependsOn.texts("value") : List.of();
		List<InjectionPoint> points = InjectionPoints.ofParameters(consumer, consumer.owner().type());
		siblings.stream()
			.filter((sibling) -> !Collections.disjoint(Roles.beanNames(sibling), awaited)
					|| points.stream().anyMatch((point) -> likelyTakes(point, sibling)))
			.forEach((sibling) -> add(sibling, consumer));
	}

	// Without its jar, a library's hierarchy is a guess: a JdbcTokenStore is a
	// TokenStore.
	private static boolean likelyTakes(InjectionPoint point, MethodDecl sibling) {
		Type type = sibling.returnType();
		List<String> names = Roles.beanNames(sibling);
		if (type.fits(point.type()) != Match.MAYBE
				&& (type.inProject() || !type.simpleName().endsWith("FactoryBean"))) {
			return false;
		}
		if (!point.qualifiers().isEmpty()) {
			return point.qualifiers().stream().anyMatch((qualifier) -> names.contains(qualifier.value()));
		}
		return names.contains(point.name()) || type.supertypes()
			.stream()
			.filter((supertype) -> !supertype.inProject())
			.anyMatch((supertype) -> supertype.simpleName()
				.replaceFirst("(Factory)?Bean$|Impl$", "")
				.endsWith(point.type().simpleName()) || supertype.simpleName().endsWith(point.type().simpleName()));
	}

	/** The {@code Bean} methods, of any class, that take or call this one. */
	public Set<MethodDecl> consumers(MethodDecl bean) {
		return this.consumers.getOrDefault(bean, Set.of());
	}

	/** Whether a component, XML, a provider or a collection uses it. */
	public boolean isUsedByOthers(MethodDecl bean) {
		return this.usedByOthers.contains(bean);
	}

	public boolean isTopLevel(MethodDecl bean) {
		return consumers(bean).stream().noneMatch((consumer) -> consumer.owner().equals(bean.owner()));
	}

	public List<MethodDecl> topLevel(TypeDecl type) {
		return Roles.beanMethods(type).stream().filter(this::isTopLevel).toList();
	}

	/** The beans of its own class that this one uses directly. */
	public List<MethodDecl> supports(MethodDecl bean) {
		return Roles.beanMethods(bean.owner()).stream().filter((other) -> consumers(other).contains(bean)).toList();
	}

	/** The top-level beans of its own class that it serves, or itself if it is one. */
	public List<MethodDecl> roots(MethodDecl bean) {
		Set<MethodDecl> above = Reachable.from(List.of(bean),
				(used) -> consumers(used).stream().filter((consumer) -> consumer.owner().equals(bean.owner())));
		return topLevel(bean.owner()).stream().filter(above::contains).toList();
	}

	/** Each class's beans as indented lines. */
	public List<String> outline(TypeDecl type) {
		List<String> lines = new ArrayList<>();
		Set<MethodDecl> shown = new HashSet<>();
		// Beans that consume each other in a circle have no top, and come last.
		JavaBeans.concat(topLevel(type), Roles.beanMethods(type))
			.stream()
			.filter((bean) -> !shown.contains(bean))
			.forEachOrdered((bean) -> outline(bean, 1, shown, lines));
		return lines;
	}

	private void outline(MethodDecl bean, int tier, Set<MethodDecl> shown, List<String> lines) {
		boolean first = shown.add(bean);
		lines.add("  ".repeat(tier) + tier + " " + Roles.beanNames(bean).get(0) + ": " + bean.returnType()
				+ (first ? "" : " (shared, see above)"));
		if (first) {
			supports(bean).forEach((support) -> outline(support, tier + 1, shown, lines));
		}
	}

}
