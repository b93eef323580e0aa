package dev.beanwright.conventions.rule.fix;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.ClassOrInterfaceType;

import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * One class, as the model knows it and as it is written.
 *
 * @param type the model's view
 * @param file the file that has it
 * @param node its declaration there
 */
record ClassText(TypeDecl type, JavaText file, TypeDeclaration<?> node) {

	static ClassText in(JavaText file, TypeDecl type) throws Obstacle {
		TypeDecl enclosing = type.enclosing();
		List<? extends Node> siblings = (enclosing != null) ? in(file, enclosing).node().getMembers()
				: file.unit().getTypes();
		return new ClassText(type, file,
				(TypeDeclaration<?>) find(type, siblings.stream().filter(TypeDeclaration.class::isInstance)));
	}

	private static Node find(Declaration declaration, Stream<? extends Node> candidates) throws Obstacle {
		int line = declaration.site().line();
		List<? extends Node> found = candidates
			.filter((node) -> node instanceof NodeWithSimpleName<?> named
					&& named.getNameAsString().equals(declaration.name())
					&& named.getName().getBegin().orElseThrow().line == line)
			.toList();
		Obstacle.when(found.size() != 1, "its line does not tell which '" + declaration.name() + "' is meant");
		return found.get(0);
	}

	/** The node that carries a declaration's annotations. */
	Node nodeOf(Declaration declaration) throws Obstacle {
		if (declaration instanceof TypeDecl) {
			return this.node;
		}
		if (declaration instanceof MethodDecl) {
			return find(declaration, this.node.getMembers().stream().filter(CallableDeclaration.class::isInstance));
		}
		MethodDecl method = ((VariableDecl) declaration).method();
		if (method == null) {
			return find(declaration, this.node.getFields().stream().flatMap((field) -> field.getVariables().stream()))
				.getParentNode()
				.orElseThrow();
		}
		return find(declaration, (method.isConstructor() && this.node instanceof RecordDeclaration record)
				? record.getParameters().stream() : ((CallableDeclaration<?>) nodeOf(method)).getParameters().stream());
	}

	MethodDeclaration method(MethodDecl method) throws Obstacle {
		Obstacle.when(this.node.getMethodsByName(method.name()).size() != 1, method.name() + "() is overloaded");
		return this.node.getMethodsByName(method.name()).get(0);
	}

	/** The method of this class in which some code stands. */
	MethodDecl methodAround(Node code, String what) throws Obstacle {
		return this.node.getMethods()
			.stream()
			.filter((method) -> this.file.isWithin(code, method))
			.flatMap((method) -> this.type.methods()
				.stream()
				.filter((one) -> one.name().equals(method.getNameAsString())
						&& one.site().line() == method.getName().getBegin().orElseThrow().line))
			.findFirst()
			.orElseThrow(() -> new Obstacle(what + " in a constructor, an initialiser or a nested class"));
	}

	/** The calls that this class makes to one of its methods. */
	List<MethodCallExpr> callsTo(MethodDecl method) throws Obstacle {
		Obstacle.when(
				this.node
					.findFirst(MethodReferenceExpr.class,
							(reference) -> reference.getIdentifier().equals(method.name())
									&& isSelf(reference.getScope()))
					.isPresent(),
				method.name() + "() is used as a method reference");
		return this.node.findAll(MethodCallExpr.class, (call) -> call.getNameAsString().equals(method.name())
				&& method.accepts(call.getArguments().size()) && call.getScope().map(this::isSelf).orElse(true));
	}

	private boolean isSelf(Expression scope) {
		return scope.isThisExpr() || scope.toString().equals(this.type.name());
	}

	/**
	 * Whether code stands in an anonymous or local class, where names mean other things.
	 */
	boolean isInInnerClass(Node code) {
		return ancestors(code).anyMatch((outer) -> outer instanceof BodyDeclaration
				&& !this.file.isWithin(this.node, outer.getParentNode().orElseThrow()));
	}

	static Stream<Node> ancestors(Node node) {
		return Stream.iterate(node, Objects::nonNull, (inner) -> inner.getParentNode().orElse(null)).skip(1);
	}

	/** The parameters and variables of this name in some code. */
	static List<Node> declarations(Node code, String name) {
		return code.findAll(Node.class,
				(node) -> (node instanceof Parameter || node instanceof VariableDeclarator
						|| node instanceof TypePatternExpr)
						&& ((NodeWithSimpleName<?>) node).getNameAsString().equals(name));
	}

	static boolean assigns(Node code, String name) {
		return mentions(code, name).stream().anyMatch(ClassText::isAssigned);
	}

	static boolean isAssigned(Node use) {
		Node parent = use.getParentNode().orElseThrow();
		return (parent instanceof AssignExpr assignment && assignment.getTarget().getRange().equals(use.getRange()))
				|| (parent instanceof UnaryExpr unary && unary.getOperator().name().endsWith("CREMENT"));
	}

	/** Where code has this name by itself, as it would use a variable. */
	static List<Node> mentions(Node code, String name) {
		// The parser takes the name before "::" for a type.
		return code.findAll(Node.class,
				(node) -> (node instanceof NameExpr variable && variable.getNameAsString().equals(name))
						|| (node instanceof ClassOrInterfaceType type && type.getScope().isEmpty()
								&& type.getNameAsString().equals(name)
								&& ancestors(node).anyMatch(TypeExpr.class::isInstance)));
	}

}
