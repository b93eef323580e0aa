package dev.beanwright.conventions.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

import com.github.javaparser.JavaToken;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;

import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.Body.Implicit;
import dev.beanwright.conventions.syntax.Body.Named;
import dev.beanwright.conventions.syntax.Body.Receiver;
import dev.beanwright.conventions.syntax.Body.Typed;
import dev.beanwright.conventions.syntax.Value.ClassLiteral;

/**
 * Reduces code to a {@link Body}, following its local variables in source order.
 */
final class BodyReader {

	private final Declaration scope;

	private final List<Call> calls = new ArrayList<>();

	private final Set<String> fields = new HashSet<>();

	private final Map<String, Set<String>> flows = new HashMap<>();

	private final IdentityHashMap<Node, Creation> creations = new IdentityHashMap<>();

	private final List<Creation> creationsInOrder = new ArrayList<>();

	private final IdentityHashMap<Node, Call> callsByNode = new IdentityHashMap<>();

	private final List<ClassLiteral> classLiterals = new ArrayList<>();

	private final List<Receiver> results = new ArrayList<>();

	private final Map<String, Integer> reads = new HashMap<>();

	private final Map<String, Receiver> stored = new HashMap<>();

	private final List<String> variableNames = new ArrayList<>();

	private final Map<String, Receiver> variables = new HashMap<>();

	BodyReader(Declaration scope, List<VariableDecl> parameters) {
		this.scope = scope;
		parameters.forEach((parameter) -> declare(parameter.name(), new Body.Parameter(parameter)));
	}

	Body read(BlockStmt code) {
		visit(code, Surroundings.NONE);
		return body(shape(code));
	}

	Body readInitializers(TypeDeclaration<?> type) {
		for (BodyDeclaration<?> member : type.getMembers()) {
			member.ifInitializerDeclaration((block) -> visit(block, Surroundings.NONE));
			member.ifFieldDeclaration((field) -> field.getVariables()
				.forEach((variable) -> variable.getInitializer().ifPresent((value) -> {
					visit(value, Surroundings.NONE.enter(field, value));
					this.stored.put(variable.getNameAsString(), receiver(value));
				})));
		}
		type.ifEnumDeclaration((all) -> all.getEntries()
			.forEach((entry) -> entry.getArguments().forEach((value) -> visit(value, Surroundings.NONE))));
		return body("");
	}

	private Body body(String shape) {

		return new Body(List.copyOf(this.calls), Set.copyOf(this.fields), Map.copyOf(this.flows),
				List.copyOf(this.creationsInOrder), List.copyOf(this.classLiterals), List.copyOf(this.results),
				Map.copyOf(this.reads), Map.copyOf(this.stored), shape);
	}

	private void visit(Node node, Surroundings around) {
		boolean opensScope = node instanceof BlockStmt || node instanceof LambdaExpr || node instanceof ForStmt
				|| node instanceof ForEachStmt || node instanceof CatchClause || node instanceof CallableDeclaration;
		Set<String> outer = opensScope ? Set.copyOf(this.variables.keySet()) : Set.of();
		List<Node> children = new ArrayList<>(node.getChildNodes());
		children.removeIf((child) -> child.getBegin().isEmpty());
		children.sort(Comparator.comparing((child) -> child.getBegin().orElseThrow()));
		children.forEach((child) -> visit(child, around.enter(node, child)));
		if (opensScope) {
			this.variables.keySet().retainAll(outer);
		}
		noteVariables(node);
		noteUses(node, around);
	}

	private void noteVariables(Node node) {
		if (node instanceof VariableDeclarator variable) {
			Receiver value = variable.getInitializer().map(this::receiver).orElse(Implicit.UNKNOWN);
			// What a call on some other object returns is known by the variable's type
			// alone.
			boolean opaque = value == Implicit.UNKNOWN
					|| (value instanceof Call call && call.receiver() != Implicit.THIS);
			declare(variable.getNameAsString(), opaque ? typed(variable.getType()) : value);
		}
		else if (node instanceof Parameter parameter) {
			declare(parameter.getNameAsString(), typed(parameter.getType()));
		}
		else if (node instanceof TypePatternExpr pattern) {
			declare(pattern.getNameAsString(), typed(pattern.getType()));
		}
		else if (node instanceof AssignExpr assignment) {
			if (receiver(assignment.getTarget()) instanceof Named field && !isVariable(assignment.getTarget())) {
				flow(field.name(), assignment.getValue());
				this.stored.put(field.name(), receiver(assignment.getValue()));
			}
			else if (assignment.getTarget() instanceof NameExpr name) {
				this.variables.put(name.getNameAsString(), receiver(assignment.getValue()));
			}
		}
		else if (node instanceof UnaryExpr step && step.getOperator().name().endsWith("CREMENT")
				&& receiver(step.getExpression()) instanceof Named field && !isVariable(step.getExpression())) {
			this.stored.put(field.name(), Implicit.UNKNOWN);
		}
		else if (node instanceof ExplicitConstructorInvocationStmt invocation && !invocation.isThis()) {
			flow("super", invocation);
		}
	}

	private void noteUses(Node node, Surroundings around) {
		if (node instanceof MethodCallExpr call) {
			Receiver receiver = call.getScope()
				.map(this::receiver)
				.orElseGet(() -> isDeclaredNearer(call) ? Implicit.UNKNOWN : Implicit.THIS);
			add(call,
					new Call(receiver, call.getNameAsString().intern(),
							call.getArguments().stream().map(this::receiver).toList(), Parser.line(call.getName()),
							call.getName().getBegin().orElseThrow(), isStatement(call), around));
		}
		else if (node instanceof MethodReferenceExpr reference) {
			add(node, new Call(receiver(reference.getScope()), reference.getIdentifier(), null, Parser.line(node),
					node.getBegin().orElseThrow(), false, around));
		}
		else if (node instanceof ObjectCreationExpr source) {
			Creation creation = new Creation(typed(source.getType()).declared(),
					source.getArguments()
						.stream()
						.flatMap((it) -> Expressions.values(it, this.scope).stream())
						.toList(),
					source.getAnonymousClassBody().isPresent(), Parser.line(node));
			this.creations.put(node, creation);
			this.creationsInOrder.add(creation);
		}
		else if (node instanceof ClassExpr literal) {
			this.classLiterals.add(typed(literal.getType()).declared());
		}
		else if (node instanceof ReturnStmt result && !around.deferred()) {
			result.getExpression().ifPresent((value) -> this.results.add(receiver(value)));
		}
		else if (node instanceof Expression expression && receiver(expression) instanceof Named field) {
			this.fields.add(field.name());
			if (!around.deferred() && !isVariable(expression) && !isAssigned(node)) {
				this.reads.putIfAbsent(field.name(), Parser.line(node));
			}
		}
	}

	private static boolean isAssigned(Node node) {
		return node.getParentNode().orElse(null) instanceof AssignExpr assignment
				&& Surroundings.isSame(assignment.getTarget(), node);
	}

	// The parser also makes a statement of the expression that is a lambda's result.
	private static boolean isStatement(MethodCallExpr call) {
		return call.getParentNode().orElse(null) instanceof ExpressionStmt statement
				&& !(statement.getParentNode().orElse(null) instanceof LambdaExpr);
	}

	private Receiver receiver(Expression node) {
		if (node instanceof EnclosedExpr enclosed) {
			return receiver(enclosed.getInner());
		}
		if (node instanceof CastExpr cast) {
			return typed(cast.getType());
		}
		if (node instanceof ThisExpr self) {
			return (self.getTypeName().isEmpty() && isInNestedClass(self)) ? Implicit.UNKNOWN : Implicit.THIS;
		}
		if (node instanceof SuperExpr) {
			return isInNestedClass(node) ? Implicit.UNKNOWN : Implicit.SUPER;
		}
		if (node instanceof FieldAccessExpr access && access.getScope().isThisExpr()) {
			return new Named(access.getNameAsString().intern(), this.scope);
		}
		String name = (node instanceof TypeExpr type) ? Expressions.typeName(type.getType()).name()
				: Expressions.dottedName(node);
		if (name != null) {
			return this.variables.getOrDefault(name, new Named(name.intern(), this.scope));
		}
		Receiver made = node.isObjectCreationExpr() ? this.creations.get(node) : this.callsByNode.get(node);
		return (made != null) ? made : Implicit.UNKNOWN;
	}

	private Typed typed(com.github.javaparser.ast.type.Type type) {
		return new Typed(new ClassLiteral(Expressions.typeName(type).name(), this.scope));
	}

	private void declare(String name, Receiver value) {
		this.variables.put(name, value);
		this.variableNames.add(name);
	}

	private void add(Node node, Call call) {
		this.calls.add(call);
		this.callsByNode.put(node, call);
	}

	private void flow(String target, Node source) {
		Set<String> names = this.flows.computeIfAbsent(target, (key) -> new HashSet<>());
		source.walk(NameExpr.class, (name) -> names.add(name.getNameAsString()));
		source.walk(FieldAccessExpr.class, (field) -> names.add(field.getNameAsString()));
	}

	private boolean isVariable(Expression node) {
		return node instanceof NameExpr name && this.variables.containsKey(name.getNameAsString());
	}

	// An anonymous or local class may have a method of the same name as the outer class.
	private static boolean isDeclaredNearer(MethodCallExpr call) {
		return around(call).filter((node) -> node instanceof ObjectCreationExpr || node instanceof TypeDeclaration)
			.flatMap((type) -> type.getChildNodes().stream())
			.anyMatch(
					(member) -> member instanceof MethodDeclaration method && method.getName().equals(call.getName()));
	}

	private static boolean isInNestedClass(Node node) {
		return around(node).filter(BodyDeclaration.class::isInstance).count() > 1;
	}

	/** The nodes around this one, up to the member of a named class that holds it. */
	private static Stream<Node> around(Node node) {
		return Stream.iterate(node, (outer) -> outer != null && !isNamedType(outer),
				(outer) -> outer.getParentNode().orElse(null));
	}

	private static boolean isNamedType(Node node) {
		return node instanceof TypeDeclaration && node.getParentNode()
			.filter((parent) -> parent instanceof CompilationUnit || isNamedType(parent))
			.isPresent();
	}

	private String shape(BlockStmt code) {
		// Only annotated methods can be beans, and only beans are compared.
		if (this.scope.annotations.isEmpty()) {
			return "";
		}
		StringJoiner shape = new StringJoiner(" ");
		String previous = "";
		for (JavaToken token : code.getTokenRange().orElseThrow()) {
			if (!token.getCategory().isWhitespaceOrComment()) {
				int variable = previous.equals(".") ? -1 : this.variableNames.indexOf(token.getText());
				shape.add((variable < 0) ? token.getText() : "#" + variable);
				previous = token.getText();
			}
		}
		return shape.toString();
	}

}
