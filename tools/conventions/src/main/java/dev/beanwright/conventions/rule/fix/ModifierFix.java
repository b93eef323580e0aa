package dev.beanwright.conventions.rule.fix;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ClassOrInterfaceType;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.edit.Span;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * Makes a {@code Bean} method public or static, or a configuration lite.
 */
final class ModifierFix {

	private final Checkout checkout;

	private final ClassText owner;

	private final Set<Edit> edits;

	ModifierFix(Checkout checkout, TypeDecl owner, Set<Edit> edits) throws Obstacle {
		this.checkout = checkout;
		this.owner = checkout.text(owner);
		this.edits = edits;
	}

	String makePublic(MethodDecl method) throws Obstacle {
		this.checkout.outsiders().requireNoSubclass(this.owner);
		MethodDeclaration node = (MethodDeclaration) this.owner.nodeOf(method);
		JavaText file = this.owner.file();
		this.edits.add(node.getModifiers()
			.stream()
			.filter((one) -> one.getKeyword() == Modifier.Keyword.PROTECTED
					|| one.getKeyword() == Modifier.Keyword.PRIVATE)
			.findFirst()
			.map((access) -> new Edit.Replacement(file, file.span(access), "public"))
			.orElseGet(() -> insert("public ", node, node.getModifiers().stream())));
		return "Make it public.";
	}

	private Edit.Replacement insert(String word, MethodDeclaration node, Stream<Modifier> before) {
		JavaText file = this.owner.file();
		int type = node.isGeneric() ? file.text().lastIndexOf('<', file.span(node.getTypeParameter(0)).start())
				: file.span(node.getType()).start();
		return new Edit.Replacement(file, Span.at(before.findFirst().map((one) -> file.span(one).start()).orElse(type)),
				word);
	}

	String makeStatic(MethodDecl method) throws Obstacle {
		TypeDecl type = this.owner.type();
		MethodDeclaration node = this.owner.method(method);
		Obstacle.when(method.overrides() != Match.NO, "it may override a method");
		Obstacle.when(type.enclosing() != null && !type.isStatic(), type.name() + " is an inner class");
		Obstacle.when(this.owner.node() instanceof NodeWithTypeParameters<?> generic && generic.isGeneric(),
				type.name() + " is generic");
		this.checkout.outsiders().requireNoSubclass(this.owner);
		this.checkout.outsiders().requireNoCaller(this.owner, method.name());
		Obstacle.when(!this.owner.callsTo(method).isEmpty(), "a call to a static method would build a second object");
		for (Node code : node.findAll(Node.class)) {
			Obstacle.when(needsInstance(code, node),
					"it uses '" + this.owner.file().of(code).replaceFirst("(?s)\\(.*", "()") + "' of the instance");
		}
		this.edits.add(insert("static ", node, node.getModifiers()
			.stream()
			.filter((one) -> !List.of("public", "protected", "private").contains(one.getKeyword().asString()))));
		return "Make the method static.";
	}

	private boolean needsInstance(Node code, MethodDeclaration method) {
		TypeDecl type = this.owner.type();
		boolean inheritsUnknown = type.mayInheritUnseen();
		if (code instanceof ThisExpr || code instanceof SuperExpr) {
			return !this.owner.isInInnerClass(code) || code.toString().contains(".");
		}
		if (code instanceof NameExpr || code instanceof ClassOrInterfaceType) {
			String name = ((NodeWithSimpleName<?>) code).getNameAsString();
			VariableDecl field = type.field(name);
			return method.getParameterByName(name).isEmpty() && ((field != null) ? !field.isStatic()
					: (type.nested().stream().anyMatch((inner) -> inner.name().equals(name) && !inner.isStatic())
							|| (inheritsUnknown && type.superclass() != null && code instanceof NameExpr
									&& Character.isLowerCase(name.charAt(0))
									&& ClassText.declarations(method, name).isEmpty())));
		}
		if (code instanceof MethodCallExpr call && call.getScope().isEmpty()) {
			List<MethodDecl> own = type.allMethods()
				.filter((one) -> one.name().equals(call.getNameAsString()))
				.toList();
			boolean ofObject = call.getNameAsString().matches("getClass|toString|hashCode")
					&& !this.owner.isInInnerClass(code);
			return own.isEmpty() ? (inheritsUnknown || ofObject) : !own.stream().allMatch(MethodDecl::isStatic);
		}
		return false;
	}

	String makeLite() throws Obstacle {
		TypeDecl type = this.owner.type();
		Obstacle.when(type.superclass() != null, "its superclass may call @Bean methods");
		Obstacle.when(type.module().hasSpringBefore(5, 2), "it takes Spring 5.2");
		this.checkout.outsiders().requireNoSubclass(this.owner);
		for (MethodDecl method : Roles.allBeanMethods(type)) {
			Obstacle.when(!this.owner.callsTo(method).isEmpty() || !method.owner().equals(type),
					"calls to " + method.name() + "() would then build a second object");
			this.checkout.outsiders().requireNoCaller(this.owner, method.name());
		}
		AnnotationExpr annotation = this.owner.node()
			.getAnnotationByName("Configuration")
			.filter(AnnotationExpr::isMarkerAnnotationExpr)
			.orElseThrow(() -> new Obstacle("it has no plain @Configuration"));
		JavaText file = this.owner.file();
		this.edits.add(new Edit.Replacement(file, Span.at(file.span(annotation).end()), "(proxyBeanMethods = false)"));
		return "Set proxyBeanMethods = false.";
	}

}
