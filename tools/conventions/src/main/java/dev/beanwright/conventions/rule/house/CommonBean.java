package dev.beanwright.conventions.rule.house;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.Tiers;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.rule.fix.Cautions;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class CommonBean implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		Kinds kinds = new Kinds(reporter.style());
		project.beanMethods().forEach((bean) -> checkPlace(bean, project, kinds, reporter));
		project.applications().forEach((application) -> checkCopies(application, project, reporter));
	}

	private static void checkPlace(MethodDecl bean, Project project, Kinds kinds, Reporter reporter) {
		Tiers tiers = project.tiers();
		if (tiers.isTopLevel(bean) || kinds.isInInfrastructure(bean) || bean.overrides() != Match.NO) {
			return;
		}
		List<MethodDecl> own = tiers.roots(bean);
		List<MethodDecl> foreign = tiers.consumers(bean)
			.stream()
			.filter((consumer) -> !consumer.owner().equals(bean.owner()))
			.flatMap((consumer) -> tiers.roots(consumer).stream())
			.filter((top) -> own.stream().noneMatch((mine) -> areAlternatives(mine, top)))
			.distinct()
			.toList();
		// A class that holds nothing but infrastructure is the shared place that the rule
		// asks for.
		boolean shared = own.stream().allMatch((top) -> kinds.infrastructureType(top).isPresent());
		if (!shared && (!foreign.isEmpty() || (reporter.strict() && kinds.group(own).size() > 1))) {
			reporter.add(bean.site(),
					bean.name() + " is common to "
							+ Wording.names(Stream.concat(own.stream(), foreign.stream()).toList())
							+ ", but is defined in the class of " + own.get(0).name() + ".",
					Cautions.move(bean, null, "a shared " + Wording.classFor(bean, reporter.style()), project));
		}
	}

	// Only one of the two is ever made, so the bean has one user.
	private static boolean areAlternatives(MethodDecl one, MethodDecl other) {
		boolean standsIn = one.hasLike("ConditionalOnMissingBean") || other.hasLike("ConditionalOnMissingBean");
		return Roles.beanNames(one).equals(Roles.beanNames(other)) || (one.returnType().equals(other.returnType())
				&& (standsIn || Guard.around(one).isAlternativeTo(Guard.around(other))));
	}

	private static void checkCopies(Application application, Project project, Reporter reporter) {
		Map<String, List<Bean>> byRecipe = new HashMap<>();
		for (Bean bean : application.beans()) {
			MethodDecl method = bean.method();
			if (method == null || !isSelfContained(method)) {
				continue;
			}
			List<Bean> earlier = byRecipe.computeIfAbsent(recipe(method), (key) -> new ArrayList<>());
			earlier.stream()
				.filter((other) -> !other.site().owner().equals(bean.site().owner())
						&& bean.coexistsWith(other) != Match.NO)
				.filter((other) -> !project.belongApart(List.of(other, bean)))
				.findFirst()
				.ifPresent((original) -> reporter.add(method.site(), "copy", true,
						method.name() + "() is a copy of " + original + ".",
						"Weigh one bean for both, under both names. Its users would then share one object, and its state."));
			earlier.add(bean);
		}
	}

	// The same text means something else in another class if it reads that class's
	// members.
	private static boolean isSelfContained(MethodDecl method) {
		return !method.body().shape().isEmpty()
				&& method.body().fields().stream().allMatch((name) -> method.owner().field(name) == null)
				&& method.calls().noneMatch(Call::isOwn);
	}

	private static String recipe(MethodDecl method) {
		Creation created = method.body().returned();
		Stream<String> inputs = method.parameters()
			.stream()
			.map((parameter) -> parameter.type() + " " + parameter.name() + annotations(parameter));
		return method.returnType().name() + method.returnType()
				+ ((created != null) ? created.created().type().name() : "") + annotations(method) + inputs.toList()
				+ method.body().shape();
	}

	private static List<String> annotations(Declaration declaration) {
		return declaration.annotations()
			.stream()
			.filter((annotation) -> !annotation.is(Names.BEAN, Names.PRIMARY, SuppressWarnings.class.getName()))
			.filter((annotation) -> declaration instanceof VariableDecl || !annotation.is(Names.QUALIFIER))
			.map(Annotation::identity)
			.toList();
	}

}
