package dev.beanwright.conventions.rule.house;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.rule.fix.Cautions;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;

public final class BeanNounName implements Check {

	private static final Pattern VERB = Pattern.compile("(get|create|build|make|new|init)(?:$|_|(?=[\\p{Lu}\\d]))");

	@Override
	public void run(Project project, Reporter reporter) {
		for (MethodDecl method : project.beanMethods()) {
			String name = Roles.beanNames(method).get(0);
			Matcher verb = VERB.matcher(name);
			if (verb.lookingAt() && method.overrides() == Match.NO && !isInTypeName(verb.group(1), method)) {
				String rest = name.substring(verb.end());
				reporter.add(method.site(), "The bean's name '" + name + "' starts with a verb.", Cautions.rename(
						method, Names.decapitalize(rest.isEmpty() ? method.returnType().simpleName() : rest), project));
			}
		}
	}

	// buildProperties for a BuildProperties is a noun.
	private static boolean isInTypeName(String verb, MethodDecl method) {
		return Stream
			.concat(Stream.of(method.returnType()),
					Stream.ofNullable(method.body().returned()).map((creation) -> creation.created().type()))
			.anyMatch((type) -> Wording.words(type.simpleName()).indexOf(Names.capitalize(verb)) == 0);
	}

}
