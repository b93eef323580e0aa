package dev.beanwright.conventions.rule.fix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.Imports;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.model.InjectionPoint.Timing;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.Value;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * Finds or declares the one constant for a bean's name: beside the bean, or in the only
 * class that uses a jar's bean. A name with no such place is left as it is.
 */
final class NameConstants {

	private final Checkout checkout;

	private final Map<String, Set<TypeDecl>> definers = new HashMap<>();

	private final Map<String, Set<TypeDecl>> users = new HashMap<>();

	/** The constants that annotations already give each name by. */
	private final Map<String, Set<VariableDecl>> declared = new HashMap<>();

	NameConstants(Checkout checkout) {
		this.checkout = checkout;
		for (Application application : checkout.project.applications()) {
			for (Bean bean : application.beans()) {
				Declaration definition = bean.definition();
				if (definition != null) {
					bean.labels().forEach((name) -> note(this.definers, name, definition.owner()));
				}
			}
		}
		checkout.project.declarations()
			.forEach((declaration) -> declaration.annotations()
				.stream()
				.filter((annotation) -> annotation.is(Names.QUALIFIER, Names.BEAN, Names.COMPONENT)
						|| annotation.type().name().startsWith("org.springframework.stereotype."))
				.forEach((annotation) -> note(annotation, declaration.owner())));
		// A configuration that picks a bean by name gets a qualifier with its fix.
		checkout.project.choices()
			.filter((choice) -> (choice.reason() == Reason.NAME || choice.reason() == Reason.RESOURCE)
					&& choice.point().timing() == Timing.POPULATION
					&& Roles.isConfiguration(choice.point().variable().owner()))
			.forEach((choice) -> note(this.users,
					(choice.reason() == Reason.NAME) ? choice.point().name() : choice.point().resource(),
					choice.point().variable().owner()));
	}

	private void note(Annotation annotation, TypeDecl owner) {
		for (Value value : annotation.values("value", "name")) {
			String name = value.identity();
			VariableDecl field = (value instanceof Value.Constant constant) ? constant.field() : null;
			if (field != null && field.owner().inProject()) {
				this.declared.computeIfAbsent(name, (key) -> new HashSet<>()).add(field);
			}
			if (annotation.is(Names.QUALIFIER)) {
				note(this.users, name, owner);
			}
		}
	}

	private static void note(Map<String, Set<TypeDecl>> types, String name, TypeDecl type) {
		types.computeIfAbsent(name, (key) -> new HashSet<>()).add(type);
	}

	/** Replaces a literal in an annotation. */
	String replace(Declaration declaration, Annotation annotation, String name, Set<Edit> edits) throws Obstacle {
		ClassText user = this.checkout.text(declaration.owner());
		Node node = user.nodeOf(declaration);
		List<StringLiteralExpr> literals = ((NodeWithAnnotations<?>) node).getAnnotations()
			.stream()
			.filter((written) -> written.getName().getIdentifier().equals(annotation.type().simpleName()))
			.flatMap((written) -> written.findAll(StringLiteralExpr.class).stream())
			.filter((literal) -> literal.asString().equals(name) && literal.getParentNode()
				.filter((parent) -> parent instanceof MemberValuePair pair && pair.getNameAsString().endsWith("Method"))
				.isEmpty())
			.toList();
		Obstacle.when(literals.isEmpty(), "the name is not one plain string");
		// A class's own annotations stand outside the scope of its members.
		boolean outside = declaration instanceof TypeDecl
				|| (user.node().isRecordDeclaration() && node instanceof Parameter);
		Reference reference = reference(name, user, outside, edits);
		literals
			.forEach((one) -> edits.add(new Edit.Replacement(user.file(), user.file().span(one), reference.text())));
		return reference.declaring() + "Write " + reference.text() + " here.";
	}

	Reference reference(String name, ClassText user, boolean outside, Set<Edit> edits) throws Obstacle {
		Obstacle.when(!name.matches("[ -~&&[^\"\\\\]]+") || Wording.words(name).isEmpty(),
				"no constant can be named after '" + name + "'");
		TypeDecl home = home(name, user.type());
		if (home.equals(user.type())) {
			return local(name, user, outside, edits);
		}
		Obstacle.when(!isVisible(home, user.type()) || !sourceRoot(home).equals(sourceRoot(user.type())),
				"its constant belongs in " + home.name() + ", which this class may not be able to name");
		return elsewhere(name, this.checkout.text(home), user, edits);
	}

	private TypeDecl home(String name, TypeDecl user) throws Obstacle {
		BuildModule module = user.module();
		List<TypeDecl> homes = Stream.of(this.declared.getOrDefault(name, Set.of()).stream().map(VariableDecl::owner),
				this.definers.getOrDefault(name, Set.of()).stream(), this.users.getOrDefault(name, Set.of()).stream())
			.map((types) -> types.filter((type) -> module.sees(type.module()) || type.module().sees(module))
				.distinct()
				.toList())
			.filter((types) -> !types.isEmpty())
			.findFirst()
			.orElse(List.of(user));
		Obstacle.when(homes.size() > 1,
				homes.size() + " classes have an equal claim to the constant for '" + name + "'");
		return homes.get(0);
	}

	private Reference local(String name, ClassText user, boolean outside, Set<Edit> edits) throws Obstacle {
		Reference constant = constant(name, user, outside ? null : user.type(), edits);
		return outside ? new Reference(user.type().name() + "." + constant.text(), constant.declaring()) : constant;
	}

	private Reference elsewhere(String name, ClassText home, ClassText user, Set<Edit> edits) throws Obstacle {
		Reference constant = constant(name, home, user.type(), edits);
		String outer = home.type().toString().replaceFirst("\\..*", "");
		String packageName = home.type().file().packageName();
		String type = Imports.name(user.file(), packageName.isEmpty() ? outer : packageName + "." + outer, edits)
				+ home.type().toString().substring(outer.length());
		return new Reference(type + "." + constant.text(), constant.declaring());
	}

	/** The user is null for the home's own header. */
	private Reference constant(String name, ClassText home, @Nullable TypeDecl user, Set<Edit> edits) throws Obstacle {
		TypeDecl type = home.type();
		String wanted = (name.matches("\\W*\\d.*") ? "BEAN_" : "") + Wording.constant(name);
		Set<VariableDecl> known = this.declared.getOrDefault(name, Set.of());
		for (FieldDeclaration field : home.node().getFields()) {
			VariableDeclarator variable = field.getVariable(0);
			boolean visible = field.isPublic() || type.equals(user)
					|| (!field.isPrivate() && (user == null || inOnePackage(type, user)));
			if (field.isStatic() && field.isFinal() && visible && variable.getType().asString().equals("String")
					&& (known.stream().map(VariableDecl::name).anyMatch(variable.getNameAsString()::equals)
							|| variable.getNameAsString().matches(".*(" + wanted + "|BEAN|QUALIFIER).*|NAME"))
					&& variable.getInitializer()
						.filter((value) -> value instanceof StringLiteralExpr literal
								&& literal.asString().equals(name))
						.isPresent()) {
				return new Reference(variable.getNameAsString(), "");
			}
		}
		Obstacle.when(known.stream().anyMatch((field) -> field.owner().equals(type)),
				"the constant in " + type.name() + " cannot be used here");
		Obstacle.when(home.node().isEnumDeclaration(), type.name() + " is an enum");
		String free = Stream.of(wanted, wanted + "_BEAN", wanted + "_BEAN_NAME")
			.filter((word) -> !home.file().hasWord(word) && type.field(word) == null
					&& type.subtypes().stream().noneMatch((heir) -> heir.file().has(Use.NAME, word)))
			.findFirst()
			.orElseThrow(() -> new Obstacle(wanted + " already means something else in " + type.name()));
		String modifiers = modifiers(name, home);
		Obstacle.when(user != null && !inOnePackage(type, user) && modifiers.startsWith("static"),
				"the constant would be hidden from other packages");
		edits.add(new Edit.Constant(home.file(), home.file().span(home.node()), free,
				modifiers + "String " + free + " = \"" + name + "\";"));
		return new Reference(free, "Declare the constant " + free + " in " + type.name() + ". ");
	}

	// These must not depend on who asks, or two fixes would declare it in two ways.
	private String modifiers(String name, ClassText home) {
		TypeDecl type = home.type();
		if (type.isInterface()) {
			return "";
		}
		if (!this.definers.getOrDefault(name, Set.of()).contains(type)) {
			return (home.node().isRecordDeclaration() || type.has(Names.QUALIFIER)) ? "static final "
					: "private static final ";
		}
		boolean usedAfar = this.users.getOrDefault(name, Set.of())
			.stream()
			.anyMatch((user) -> !inOnePackage(type, user) && isVisible(type, user)
					&& sourceRoot(type).equals(sourceRoot(user)));
		return usedAfar ? "public static final " : "static final ";
	}

	private static boolean isVisible(TypeDecl type, TypeDecl user) {
		return type.withEnclosing()
			.allMatch((one) -> inOnePackage(type, user) ? !one.isPrivate()
					: (one.isPublic() && !type.file().packageName().isEmpty()));
	}

	private static boolean inOnePackage(TypeDecl one, TypeDecl other) {
		return one.file().packageName().equals(other.file().packageName());
	}

	// Another module or source set may be there at run time, yet hidden from the
	// compiler.
	private static List<Object> sourceRoot(TypeDecl type) {
		return List.of(type.module(), type.file().path().replaceFirst("^((?:.*/)?src/[^/]+/java/)?.*", "$1"));
	}

	/**
	 * A use of a constant.
	 *
	 * @param text how the user writes it
	 * @param declaring a sentence that asks for its declaration, or nothing
	 */
	record Reference(String text, String declaring) {
	}

}
