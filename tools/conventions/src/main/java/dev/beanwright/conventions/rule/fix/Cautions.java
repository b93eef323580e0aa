package dev.beanwright.conventions.rule.fix;

import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.BeanCall;
import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * Advice for the moves and renamings that only a person can make. It is an order if the
 * sources show nothing against it, and otherwise says what to weigh.
 */
public final class Cautions {

	private Cautions() {
	}

	/** For a move into an existing class, or into a new one if that is null. */
	public static String move(MethodDecl bean, @Nullable TypeDecl target, String place, Project project) {
		TypeDecl owner = bean.owner();
		List<String> cautions = new ArrayList<>();
		if (target != null && target.allMethods().anyMatch((method) -> method.name().equals(bean.name()))) {
			cautions
				.add(target.name() + " has a " + bean.name() + "() too: rename the method, and keep the bean's name '"
						+ Roles.beanNames(bean).get(0) + "' in @Bean.");
		}
		if (!Guard.around(owner).equals((target != null) ? Guard.around(target) : Guard.ALWAYS)) {
			cautions.add("It must stay under the same conditions and profiles as in " + owner.name() + ".");
		}
		if (owner.has(Names.LAZY) != (target != null && target.has(Names.LAZY))) {
			cautions.add("A @Lazy on the class decides when it is made.");
		}
		if (project.beanCalls().stream().anyMatch((call) -> call.target().equals(bean) || call.caller().equals(bean))) {
			cautions.add("The calls between it and other @Bean methods must become parameters first.");
		}
		if (BeanCall.withHelpers(bean).size() > 1
				|| bean.body().fields().stream().anyMatch((name) -> owner.field(name) != null)) {
			cautions.add("It uses other members of " + owner.name() + ".");
		}
		if (project.isImported(owner) || project.isNamedInTests(owner) || project.isAutoConfiguration(owner)
				|| !owner.subtypes().isEmpty() || (target != null && !target.module().equals(owner.module()))) {
			cautions.add("Whatever loads " + owner.name() + " must load its new class too.");
		}
		return advise("Move", "moving", bean.name() + " to " + place, cautions);
	}

	public static String rename(MethodDecl bean, String name, Project project) {
		String old = Roles.beanNames(bean).get(0);
		List<String> cautions = new ArrayList<>();
		if (project.applications()
			.stream()
			.anyMatch((one) -> one.classes().contains(bean.owner()) && !one.named(name).isEmpty())) {
			cautions.add("Another bean has that name, so choose one like it.");
		}
		if (project.applications()
			.stream()
			.anyMatch((one) -> one.named(old).stream().anyMatch((other) -> !bean.equals(other.method()))
					&& one.classes().contains(bean.owner()))) {
			cautions.add("It shares its present name with a bean that would then exist beside it.");
		}
		cautions.add("Qualifiers, parameter names, XML and libraries may ask for '" + old
				+ "': keep that as an alias until none does.");
		return advise("Rename", "renaming", "it to " + name, cautions);
	}

	public static String rename(TypeDecl type, String name, Project project) {
		boolean inText = project.isNamedInText(type)
				|| project.index().has(Use.STRING, Names.decapitalize(type.name()));
		List<String> cautions = new ArrayList<>();
		if (project.index().has(Use.NAME, name)) {
			cautions.add("That name is in use, and two scanned classes cannot share one.");
		}
		if (inText) {
			cautions.add("A string or XML names the class or its bean, and must change with it.");
		}
		return advise("Rename", "renaming", "it to " + name, cautions);
	}

	private static String advise(String order, String gerund, String what, List<String> cautions) {
		return cautions.isEmpty() ? order + " " + what + "."
				: "Weigh " + gerund + " " + what + ". " + String.join(" ", cautions);
	}

}
