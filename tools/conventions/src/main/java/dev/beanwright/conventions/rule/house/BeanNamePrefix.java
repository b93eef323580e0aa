package dev.beanwright.conventions.rule.house;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.model.SpringNames;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.rule.fix.Cautions;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

public final class BeanNamePrefix implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		for (Application application : project.applications()) {
			for (Bean bean : application.beans()) {
				MethodDecl method = bean.method();
				if (method != null && isFreeToRename(bean, method) && project.tiers().isTopLevel(method)) {
					List<Bean> rivals = application.ofType(method.returnType())
						.stream()
						.filter((other) -> method.returnType().equals(other.type())
								&& !other.name().equals(bean.name()))
						.filter((other) -> bean.coexistsWith(other) != Match.NO)
						.toList();
					check(bean.name(), method, rivals, project, reporter);
				}
			}
		}
	}

	private static boolean isFreeToRename(Bean bean, MethodDecl method) {
		return method.overrides() == Match.NO && Roles.isKnownName(bean.name()) && !SpringNames.contains(bean.name())
				&& !Roles.isApplication(method.owner());
	}

	private static void check(String name, MethodDecl method, List<Bean> rivals, Project project, Reporter reporter) {
		String qualified = method.returnType().toString().replaceFirst("<.*", "").replace(".", "");
		List<String> type = Wording.words(qualified);
		String subject = Wording.subject(method.owner(), reporter.style());
		if (rivals.isEmpty() || type.isEmpty() || name.equalsIgnoreCase(subject)) {
			return;
		}
		List<String> stem = new ArrayList<>(Wording.words(subject));
		while (!stem.isEmpty() && type.contains(stem.get(stem.size() - 1).replaceFirst("s$", ""))) {
			stem.remove(stem.size() - 1);
		}
		// Variants that share a class cannot all be named after it, so each has its own
		// prefix.
		boolean grouped = rivals.stream().anyMatch((other) -> other.site().owner().equals(method.site().owner()));
		String prefix = grouped ? "" : String.join("", stem);
		List<String> words = Wording.words(Names.capitalize(name));
		boolean endsWithType = !words.isEmpty() && type.contains(words.get(words.size() - 1));
		if (!name.regionMatches(true, 0, prefix, 0, prefix.length()) || !endsWithType) {
			String start = prefix.isEmpty() ? name : prefix;
			reporter.add(method.site(),
					"'" + name + "' is one of " + (rivals.size() + 1) + " beans of type " + method.returnType()
							+ ", and is not named for " + (prefix.isEmpty() ? "" : "its class's subject and ")
							+ "its type.",
					Cautions.rename(method, lowerFirstWord(start) + qualified, project));
		}
	}

	private static String lowerFirstWord(String name) {
		String first = Wording.words(name).stream().findFirst().orElse("");
		return first.toLowerCase(Locale.ROOT) + name.substring(first.length());
	}

}
