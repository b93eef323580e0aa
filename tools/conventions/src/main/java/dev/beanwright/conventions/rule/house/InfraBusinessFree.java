package dev.beanwright.conventions.rule.house;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.HouseStyle;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;

public final class InfraBusinessFree implements Check {

	@Override
	public void run(Project project, Reporter reporter) {
		HouseStyle style = reporter.style();
		for (TypeDecl type : project.configurations()) {
			TypeDecl enclosing = type.enclosing();
			// The text of an outer configuration includes that of its nested ones.
			if (!style.isInfrastructure(type.qualifiedName())
					|| (enclosing != null && Roles.isConfiguration(enclosing))) {
				continue;
			}
			type.mentionedTypes().forEach((used, line) -> {
				if (used.inProject() && !style.isInfrastructure(used.name())
						&& !style.infrastructureTypes().contains(used.name())) {
					reporter.add(memberAt(type, line).site().at(line), used.name(), true,
							"The infrastructure configuration " + type.name() + " uses the business type " + used.name()
									+ ".",
							"Pass in a plain setting instead, or move the bean that needs " + used
									+ " to its feature.");
				}
			});
		}
	}

	private static Declaration memberAt(TypeDecl type, int line) {
		return Stream.of(type.fields(), type.methods(), type.constructors(), type.nested())
			.<Declaration>flatMap(List::stream)
			.filter((member) -> member.site().line() <= line)
			.max(Comparator.comparingInt((member) -> member.site().line()))
			.orElse(type);
	}

}
