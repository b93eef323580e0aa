package dev.beanwright.conventions.rule.fix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;

/**
 * Finds or declares the constant for a bean's name: beside the bean if the user can see
 * it there, and otherwise in the class that uses it.
 */
final class NameConstants {

	private final Checkout checkout;

	private final Map<String, Set<TypeDecl>> definers = new HashMap<>();

	private final Map<String, Set<TypeDecl>> users = new HashMap<>();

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
				.filter((annotation) -> annotation.is(Names.QUALIFIER))
				.flatMap((annotation) -> annotation.texts("value").stream())
				.forEach((name) -> note(this.users, name, declaration.owner())));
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
		Reference reference = reference(name, user, outside, annotation.is(Names.BEAN), edits);
		literals
			.forEach((one) -> edits.add(new Edit.Replacement(user.file(), user.file().span(one), reference.text())));
		return reference.declaring() + "Write " + reference.text() + " here.";
	}

	Reference reference(String name, ClassText user, boolean outside, boolean defining, Set<Edit> edits)
			throws Obstacle {
		Obstacle.when(!name.matches("[ -~&&[^\"\\\\]]+") || Wording.words(name).isEmpty(),
				"no constant can be named after '" + name + "'");
		List<TypeDecl> homes = this.definers.getOrDefault(name, Set.of())
			.stream()
			.filter((home) -> sourceRoot(home).equals(sourceRoot(user.type())))
			.toList();
		if (!defining && homes.size() == 1 && !homes.contains(user.type()) && isVisible(homes.get(0), user.type())) {
			try {
				return elsewhere(name, this.checkout.text(homes.get(0)), user, edits);
			}
			catch (Obstacle ex) {
				// A constant of the user's own does as well.
				return local(name, user, outside, edits);
			}
		}
		return local(name, user, outside, edits);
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
		for (FieldDeclaration field : home.node().getFields()) {
			VariableDeclarator variable = field.getVariable(0);
			boolean visible = field.isPublic() || type.equals(user)
					|| (!field.isPrivate() && (user == null || inOnePackage(type, user)));
			if (field.isStatic() && field.isFinal() && visible && variable.getType().asString().equals("String")
					&& variable.getNameAsString().matches(".*(" + wanted + "|BEAN|QUALIFIER).*|NAME")
					&& variable.getInitializer()
						.filter((value) -> value instanceof StringLiteralExpr literal
								&& literal.asString().equals(name))
						.isPresent()) {
				return new Reference(variable.getNameAsString(), "");
			}
		}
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
		return Stream.iterate(type, Objects::nonNull, TypeDecl::enclosing)
			.allMatch((one) -> inOnePackage(type, user) ? !one.isPrivate()
					: (one.isPublic() && !type.file().packageName().isEmpty()));
	}

	private static boolean inOnePackage(TypeDecl one, TypeDecl other) {
		return one.file().packageName().equals(other.file().packageName());
	}

	// Another module or source set may be there at run time, yet hidden from the
	// compiler.
	private static List<Object> sourceRoot(TypeDecl type) {
		return List.of(type.file().module(), type.file().path().replaceFirst("^((?:.*/)?src/[^/]+/java/)?.*", "$1"));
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
