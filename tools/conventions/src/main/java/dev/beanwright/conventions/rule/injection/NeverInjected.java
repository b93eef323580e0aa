package dev.beanwright.conventions.rule.injection;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class NeverInjected implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		project.types().forEach((type) -> new HandMadeObjects(project, type).report(reporter));
		Set<TypeDecl> seen = new HashSet<>();
		Set<TypeDecl> owners = new HashSet<>();
		Set<TypeDecl> filled = new HashSet<>();
		for (Application application : project.applications()) {
			for (Bean bean : application.beans()) {
				TypeDecl type = bean.implementation();
				if (type != null && bean.kind() != Kind.XML && seen.add(type)) {
					boolean plain = Roles.isStereotyped(type) && !type.has(Names.CONFIGURATION_PROPERTIES);
					for (TypeDecl owner : type.hierarchy()) {
						if (owner.inProject() && owners.add(owner)) {
							checkEarlyReads(owner, reporter);
						}
						if (plain && owner.inProject() && filled.add(owner)) {
							new UnfilledFields(project, application, owner).report(bean.kind() == Kind.SCANNED,
									reporter);
						}
					}
				}
			}
		}
	}

	/** The class's own fields that Spring fills once the object exists. */
	static List<VariableDecl> injectedFields(TypeDecl type) {
		List<VariableDecl> arguments = InjectionPoints.constructorArguments(type);
		return type.fields()
			.stream()
			.filter((field) -> !field.isStatic() && !field.isFinal() && !field.isInitialized()
					&& !arguments.contains(field))
			.filter((field) -> Stream.ofNullable(InjectionPoints.marker(field))
				.anyMatch((marker) -> !marker.isFalse("required")))
			.toList();
	}

	private static void checkEarlyReads(TypeDecl type, Reporter reporter) {
		Set<String> injected = injectedFields(type).stream().map(VariableDecl::name).collect(Collectors.toSet());
		boolean hasEarlyCode = !type.constructors().isEmpty()
				|| type.fields().stream().anyMatch((field) -> !field.isStatic() && field.isComputed());
		if (injected.isEmpty() || !hasEarlyCode) {
			return;
		}
		TypeDecl code = type;
		checkEarlyReads(code, code.initializers(), injected, reporter);
		code.constructors()
			.forEach((constructor) -> checkEarlyReads(constructor, constructor.body(), injected, reporter));
	}

	private static void checkEarlyReads(Declaration where, Body body, Set<String> injected, Reporter reporter) {
		Map<String, Integer> reads = new TreeMap<>(body.reads());
		Set<String> assigned = new HashSet<>(body.flows().keySet());
		boolean handedOver = body.calls().stream().anyMatch(HandMadeObjects::injects);
		for (Call call : body.calls()) {
			if (call.receiver() == Implicit.THIS && !call.deferred()) {
				List<MethodDecl> helpers = BeanCall.methods(where.owner(), call).toList();
				helpers.forEach((helper) -> assigned.addAll(helper.body().flows().keySet()));
				helpers.stream()
					.filter((helper) -> helpers.size() == 1)
					.forEach((helper) -> helper.body()
						.reads()
						.keySet()
						.forEach((name) -> reads.putIfAbsent(name, call.line())));
			}
		}
		reads.forEach((name, line) -> {
			if (injected.contains(name) && !assigned.contains(name) && !handedOver) {
				reporter.add(where.site().at(line), name,
						(isRunBySpring(where) && !isReadAgain(name, where.owner()) && !isLogged(line, body))
								? Severity.of(body.reads().containsKey(name) && isSureToHarm(name, where.owner(), body))
								: Severity.ADVICE,
						"'" + name + "' is read while the object is being made, before Spring has injected it.",
						"Take it as a parameter of the constructor, or move this code to a @PostConstruct method.");
			}
		});
	}

	// Such a method makes up for what came too early.
	private static boolean isReadAgain(String field, TypeDecl owner) {
		return owner.methods()
			.stream()
			.anyMatch((method) -> Roles.runsOnce(method) && method.body().fields().contains(field));
	}

	private static boolean isLogged(int line, Body body) {
		return body.calls().stream().anyMatch((call) -> call.line() == line && call.name().matches("trace|debug|info"));
	}

	// Nothing may call the other constructors.
	private static boolean isRunBySpring(Declaration code) {
		return !(code instanceof MethodDecl constructor)
				|| constructor.parameters().equals(InjectionPoints.constructorArguments(code.owner()));
	}

	/**
	 * A missing setting gives a wrong value, while a null that is only passed on may
	 * never be used.
	 */
	private static boolean isSureToHarm(String field, TypeDecl owner, Body body) {
		return Stream.ofNullable(owner.field(field)).anyMatch((one) -> one.has(Names.VALUE))
				|| body.dereferences(field);
	}

}
