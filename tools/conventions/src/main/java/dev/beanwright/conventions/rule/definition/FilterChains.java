package dev.beanwright.conventions.rule.definition;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * The part of {@link InvalidDefinition} that finds a security chain behind one that takes
 * every request.
 */
final class FilterChains {

	/** Calls that narrow a chain, or hand it to a configurer that may. */
	private static final Pattern NARROWING = Pattern
		.compile("securityMatchers?|(ant|mvc|regex|request)Matcher|with|apply|oauth2AuthorizationServer");

	private FilterChains() {
	}

	static void check(Application application, Project project, Reporter reporter) {
		List<Bean> chains = application.beans()
			.stream()
			.filter((bean) -> bean.method() != null && String.valueOf(bean.type()).equals("SecurityFilterChain")
					&& order(bean).isPresent())
			.sorted(Comparator.comparingLong((bean) -> order(bean).orElseThrow()))
			.toList();
		for (Bean first : chains.stream().filter(FilterChains::takesAnyRequest).toList()) {
			chains.subList(chains.indexOf(first) + 1, chains.size())
				.stream()
				.filter((later) -> project.meet(List.of(first, later), application)
						&& !later.name().equals(first.name()))
				.findFirst()
				.ifPresent((later) -> report(first, later, application, reporter));
		}
	}

	private static Optional<Long> order(Bean chain) {
		Annotation order = Objects.requireNonNull(chain.method())
			.annotation("org.springframework.core.annotation.Order");
		if (order == null) {
			// From Spring 6.1, the order of the class counts for its methods.
			return Objects.requireNonNull(chain.registeredClass()).has("org.springframework.core.annotation.Order")
					? Optional.empty() : Optional.of((long) Integer.MAX_VALUE);
		}
		String value = order.constants("value").stream().findFirst().orElse("LOWEST_PRECEDENCE");
		return switch (value) {
			case "HIGHEST_PRECEDENCE" -> Optional.of((long) Integer.MIN_VALUE);
			case "LOWEST_PRECEDENCE" -> Optional.of((long) Integer.MAX_VALUE);
			default -> order.values("value").get(0).number().stream().mapToObj(Long::valueOf).findFirst();
		};
	}

	private static boolean takesAnyRequest(Bean chain) {
		MethodDecl method = Objects.requireNonNull(chain.method());
		Set<MethodDecl> builders = new LinkedHashSet<>();
		return method.parameters().stream().map(VariableDecl::type).anyMatch(FilterChains::isHttp)
				&& follow(method, builders)
				&& builders.stream().anyMatch((code) -> code.body().calls("build", "getOrBuild"))
				&& builders.stream().flatMap((code) -> code.calls()).noneMatch(FilterChains::narrows);
	}

	/**
	 * Collects the code that has a hand in a chain, and tells whether that is all of it.
	 */
	private static boolean follow(MethodDecl method, Set<MethodDecl> builders) {
		return BeanCall.withHelpers(method)
			.stream()
			.filter(builders::add)
			.toList()
			.stream()
			.allMatch((code) -> code.calls().filter((call) -> handsOver(code, call)).allMatch((call) -> {
				List<MethodDecl> targets = BeanCall.implementations(code.owner(), call);
				return !targets.isEmpty() && targets.stream().allMatch((target) -> follow(target, builders));
			}));
	}

	// The configurer that Spring passes to a lambda, as in cors(), narrows nothing.
	private static boolean handsOver(MethodDecl caller, Call call) {
		return call.passes((value) -> isHttp(caller, value)) && !(call.name().equals("configure") && call.deferred()
				&& call.receiver() instanceof Body.Typed typed && !typed.declared().type().inProject());
	}

	private static boolean isHttp(MethodDecl caller, Receiver value) {
		if (value instanceof Call call) {
			return isHttp(caller, call.receiver()) ? !call.name().matches("get.*|build")
					: BeanCall.implementations(caller.owner(), call)
						.stream()
						.anyMatch((target) -> isHttp(target.returnType()));
		}
		return (value instanceof Body.Parameter parameter && isHttp(parameter.variable().type()))
				|| (value instanceof Body.Typed typed && isHttp(typed.declared().type()));
	}

	private static boolean isHttp(Type type) {
		return type.simpleName().equals("HttpSecurity");
	}

	// The same names stand for the rules within a chain, in a lambda or as an argument.
	private static boolean narrows(Call call) {
		return (NARROWING.matcher(call.name()).matches() && !call.deferred() && call.receiver() != Implicit.THIS
				&& !(call.receiver() instanceof Body.Named))
				|| (call.name().equals("requestMatchers") && call.receiver() instanceof Body.Parameter);
	}

	private static void report(Bean first, Bean later, Application application, Reporter reporter) {
		MethodDecl method = Objects.requireNonNull(first.method());
		boolean ordered = !order(first).equals(order(later)) || takesAnyRequest(later);
		boolean together = first.coexistsWith(later) == Match.YES;
		boolean refused = application.module().boot().filter((boot) -> !boot.isAtLeast(3, 4)).isEmpty();
		// The matcher belongs where the chain begins.
		int line = method.calls()
			.filter((call) -> call.receiver() instanceof Body.Parameter)
			.mapToInt(Call::line)
			.min()
			.orElse(method.site().line());
		reporter.add(method.site().at(line), "chain", ordered && together && !application.isLoose(),
				"The chain '" + first.name() + "' has no securityMatcher, so it takes every request, and " + later
						+ (ordered ? " comes after it. " : " may come after it. ")
						+ (refused ? "Spring Security refuses that." : "That chain is never used.")
						+ Wording.doubt(together),
				"Narrow this chain with securityMatcher(...), or give it the last @Order.");
	}

}
