package dev.beanwright.conventions.rule.fix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Choice;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Reachable;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * What the beans of one application need, and which of them compete, as far as the
 * sources tell.
 */
final class Needs {

	private final Application application;

	private final Map<Bean, List<Choice>> choices;

	private final Map<Declaration, List<Bean>> defined = new HashMap<>();

	private final Map<Bean, List<Bean>> direct = new HashMap<>();

	/** The beans that a qualifier matches other than by their names. */
	private final Map<String, Bean> qualified = new HashMap<>();

	/** The beans that could turn out to be of any type. */
	private final List<Bean> vague;

	Needs(Application application) {
		this.application = application;
		this.vague = application.beans().stream().filter((bean) -> isVague(bean.type())).toList();
		for (Bean bean : application.beans()) {
			bean.labels()
				.stream()
				.filter((label) -> !bean.names().contains(label))
				.forEach((label) -> this.qualified.putIfAbsent(label, bean));
		}
		this.choices = application.choices().stream().collect(Collectors.groupingBy(Choice::consumer));
		application.beans()
			.stream()
			.filter((bean) -> bean.definition() != null)
			.forEach((bean) -> this.defined.computeIfAbsent(bean.definition(), (key) -> new ArrayList<>()).add(bean));
	}

	private static boolean isVague(@Nullable Type type) {
		return type == null || type.form() == Type.Form.VARIABLE || type.name().equals("java.lang.Object");
	}

	/** Only for the project's own types is it known that no jar has a rival. */
	boolean isAlone(Bean bean, Type type) {
		return type.inProject() && this.vague.isEmpty()
				&& type.supertypes()
					.stream()
					.flatMap((supertype) -> this.application.namesakes(supertype).stream())
					.allMatch((other) -> other.equals(bean) || (other.fits(type) == Match.NO && !other.mayHide(type)));
	}

	/** A qualifier also matches the beans that carry it, and a primary one would win. */
	void requireSoleBearer(String name) throws Obstacle {
		Bean other = this.qualified.get(name);
		Obstacle.when(other != null, other + " has the qualifier '" + name + "' too");
	}

	List<Bean> definedBy(Declaration definition) {
		return this.defined.getOrDefault(definition, List.of());
	}

	/** What Spring gives one of a configuration's own points. */
	List<Choice> choicesFor(VariableDecl variable) {
		return definedBy(variable.owner()).stream()
			.flatMap((bean) -> this.choices.getOrDefault(bean, List.of()).stream())
			.filter((choice) -> choice.point().variable().equals(variable))
			.toList();
	}

	/** These beans and all that they need, apart from one configuration that exists. */
	Set<Bean> closure(Collection<Bean> beans, TypeDecl existing) {
		return Reachable.from(beans,
				(from) -> this.direct.computeIfAbsent(from, (bean) -> direct(bean).distinct().toList())
					.stream()
					.filter((bean) -> !existing.equals(bean.definition())));
	}

	private Stream<Bean> direct(Bean bean) {
		Stream<Bean> injected = this.choices.getOrDefault(bean, List.of())
			.stream()
			.filter((choice) -> choice.point().timing() != InjectionPoint.Timing.LAZY)
			.flatMap((choice) -> choice.chosen().stream());
		Stream<Bean> awaited = bean.dependsOn().stream().flatMap((name) -> this.application.named(name).stream());
		Stream<Bean> called = Stream.ofNullable(bean.method())
			.flatMap((method) -> Stream.concat(Stream.of(method.owner()), called(method)))
			.flatMap((definition) -> definedBy(definition).stream());
		return Stream.of(injected, awaited, called).flatMap(Function.identity());
	}

	private static Stream<MethodDecl> called(MethodDecl method) {
		return BeanCall.withHelpers(method)
			.stream()
			.flatMap((code) -> code.calls().flatMap((call) -> BeanCall.of(code, call).stream()))
			.map(BeanCall::target);
	}

	/** Whether it takes a bean from a jar, which may in turn need any other. */
	boolean takesUnknown(Bean bean) {
		return bean.element() != null || bean.points()
			.stream()
			.filter((point) -> !holdsOnlySettings(point.type()))
			.anyMatch((point) -> this.choices.getOrDefault(bean, List.of())
				.stream()
				.noneMatch((choice) -> choice.point().equals(point)));
	}

	private static boolean holdsOnlySettings(Type type) {
		TypeDecl declaration = type.declaration();
		return (declaration != null && declaration.has(Names.CONFIGURATION_PROPERTIES))
				|| type.name().matches("org\\.springframework\\.(core\\.env\\.Environment|boot\\..*Properties)");
	}

}
