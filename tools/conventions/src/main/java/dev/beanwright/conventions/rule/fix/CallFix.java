package dev.beanwright.conventions.rule.fix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.AssertStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.TryStmt;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.Imports;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * Turns the calls that one method makes to a {@code Bean} method into a parameter.
 */
final class CallFix {

	private final Checkout checkout;

	private final NameConstants constants;

	private final ClassText owner;

	private final Set<Edit> edits;

	private final Set<List<MethodDecl>> done = new HashSet<>();

	CallFix(Checkout checkout, NameConstants constants, ClassText owner, Set<Edit> edits) {
		this.checkout = checkout;
		this.constants = constants;
		this.owner = owner;
		this.edits = edits;
	}

	String replace(MethodDecl caller, MethodDecl target) throws Obstacle {
		if (!this.done.add(List.of(caller, target))) {
			return "";
		}
		JavaText file = this.owner.file();
		NewParameter parameter = new NewParameter(this.checkout, this.owner);
		parameter.bringTo(caller);
		MethodDeclaration from = this.owner.method(caller);
		MethodDeclaration to = this.owner.method(target);
		List<MethodCallExpr> calls = this.owner.callsTo(target)
			.stream()
			.filter((call) -> file.isWithin(call, from))
			.toList();
		Obstacle.when(calls.isEmpty(), "the call is made on another object");
		requireInjectable(target, to);
		this.checkout.outsiders().requireNoSubclass(this.owner);
		for (MethodCallExpr call : calls) {
			requirePlain(call, caller.has(Names.BEAN) ? from : null, to);
		}
		requireSameTiming(calls, parameter, target);
		String name = Roles.beanNames(target).get(0);
		Qualifying qualifying = isAlone(target) ? new Qualifying(List.of(), "") : qualify(target, to);
		List<Statement> locals = calls.stream().flatMap((call) -> localFor(call, from, to).stream()).limit(1).toList();
		for (String word : List.of(name, target.name(), target.name() + "Bean")) {
			NewParameter.Variable variable = new NewParameter.Variable(qualifying.annotations(), file.of(to.getType()),
					word);
			// A local variable that only holds the bean becomes the parameter.
			boolean absorbs = locals.stream().anyMatch((local) -> !ClassText.declarations(local, word).isEmpty());
			if (parameter.canBe(variable, absorbs ? List.of(from.getBody().orElseThrow()) : List.of())
					&& (!absorbs || ClassText.mentions(from, word)
						.stream()
						.allMatch((use) -> file.span(use).start() > file.span(locals.get(0)).end()))) {
				calls.forEach((call) -> this.edits.add((absorbs && file.isWithin(call, locals.get(0)))
						? new Edit.Removal(file, file.span(locals.get(0)))
						: new Edit.Replacement(file, file.span(call), word)));
				String others = replaceCallsTo(parameter.add(variable, List.of(), this.edits));
				return qualifying.declaring() + parameter.advice(variable) + ", and use it in place of the call."
						+ others;
			}
		}
		throw new Obstacle("the name '" + name + "' is taken in " + caller.name() + "()");
	}

	/** A method that gains a parameter can no longer be called as it was. */
	String replaceCallsTo(List<MethodDecl> changed) throws Obstacle {
		List<MethodDecl> called = new ArrayList<>();
		for (MethodDecl method : changed) {
			for (MethodCallExpr call : this.owner.callsTo(method)) {
				MethodDecl caller = this.owner.methodAround(call, method.name() + "() is called");
				String chain = method.name() + "() would change, " + caller.name() + "() calls it, and ";
				Obstacle.when(
						!Collections.disjoint(caller.site().suppressed(),
								Set.of("bean-method-call", "unproxied-bean-call")),
						chain + "that finding is suppressed");
				try {
					replace(caller, method);
				}
				catch (Obstacle ex) {
					throw new Obstacle(chain + ex.getMessage());
				}
				called.add(method);
			}
		}
		return called.isEmpty() ? ""
				: " Calls to " + Wording.names(called.stream().distinct().toList()) + " become parameters too.";
	}

	private void requireInjectable(MethodDecl target, MethodDeclaration node) throws Obstacle {
		String name = target.name() + "()";
		Type type = target.returnType();
		Obstacle.when(!Roles.isSingleton(target), name + " is no singleton, so each call may give another object");
		Obstacle.when(Rivals.isFactory(type), name + " returns a factory bean, and a parameter would get its product");
		Obstacle.when(Objects.requireNonNull(target.annotation(Names.BEAN)).isFalse("autowireCandidate"),
				name + " is no autowire candidate");
		Obstacle.when(
				node.isGeneric() || node.getType().isVoidType()
						|| type.simpleName().matches("Optional|ObjectProvider|ObjectFactory|Provider|Stream|Object")
						|| (Rivals.isContainer(type) && (type.arguments().isEmpty() || !type.arguments()
							.stream()
							.allMatch((item) -> item.inProject() || item.name().equals("java.lang.String")))),
				"Spring may fill a parameter of type " + type + " with other beans");
		Obstacle.when(node.findAll(ReturnStmt.class)
			.stream()
			.flatMap((result) -> result.getExpression().stream())
			.anyMatch(CallFix::mayBeNull), name + " may return null, which cannot be injected");
		Obstacle.when(type.is(Names.FACTORY_POST_PROCESSOR) || type.is(Names.BEAN_POST_PROCESSOR),
				name + " makes a post-processor");
		if (target.isStatic() || !Roles.isProxied(target.owner())) {
			Obstacle.when(!Guard.of(target).isAlways(), name + " has a condition, so there may be no bean to inject");
			Obstacle.when(
					this.checkout.loading(target.owner())
						.stream()
						.anyMatch((application) -> mayBeJdkProxy(type, application)),
					"the bean may be a JDK proxy, which is no " + type);
		}
	}

	private static boolean mayBeJdkProxy(Type type, Application application) {
		TypeDecl declaration = type.declaration();
		return declaration != null && declaration.inProject() && !declaration.isInterface() && !application.isBoot()
				&& declaration.ancestors()
					.stream()
					.map(Type::declaration)
					.anyMatch((parent) -> parent == null || parent.isInterface())
				&& (!application.xmlFiles().isEmpty() || application.annotations("Enable.*").findAny().isPresent());
	}

	private static boolean mayBeNull(Expression value) {
		return value.isNullLiteralExpr()
				|| (value instanceof ConditionalExpr choice
						&& (mayBeNull(choice.getThenExpr()) || mayBeNull(choice.getElseExpr())))
				|| (value instanceof MethodCallExpr call && call.getNameAsString().matches("orElse|getIf\\w+")
						&& call.getArguments().stream().allMatch(CallFix::mayBeNull));
	}

	private void requirePlain(MethodCallExpr call, @Nullable MethodDeclaration bean, MethodDeclaration to)
			throws Obstacle {
		Obstacle.when(this.owner.isInInnerClass(call), "the call is in an inner class, and may run much later");
		Obstacle.when(call.getParentNode().orElseThrow() instanceof ExpressionStmt,
				"the call may be made for its effect");
		Obstacle.when(this.owner.file().hasCommentIn(call), "the call has a comment in it");
		for (int i = 0; i < call.getArguments().size(); i++) {
			// Spring uses the arguments if the bean is not made yet.
			Parameter expected = to.getParameter(Math.min(i, to.getParameters().size() - 1));
			boolean same = call.getArgument(i).toString().equals(expected.getNameAsString()) && bean != null
					&& bean.getParameters().contains(expected) && !ClassText.assigns(bean, expected.getNameAsString());
			Obstacle.when(!same, "the call passes arguments that Spring might not");
		}
	}

	private void requireSameTiming(List<MethodCallExpr> calls, NewParameter parameter, MethodDecl target)
			throws Obstacle {
		Obstacle.when(
				calls.stream().allMatch(this::isOnBranch)
						|| parameter.helperCalls().stream().anyMatch(this::isOnBranch),
				"the call is on a branch, and a parameter would need the bean every time");
		boolean deferred = calls.stream().allMatch(CallFix::isInLambda)
				|| parameter.helperCalls().stream().anyMatch(CallFix::isInLambda);
		List<MethodDecl> users = parameter.beans();
		for (MethodDecl user : users) {

			Obstacle.when(
					user.body().flows().keySet().stream().anyMatch((name) -> this.owner.type().field(name) != null),
					user.name() + "() sets a field that " + target.name() + "() might read");
		}
		List<Application> applications = this.checkout.loading(this.owner.type());
		Obstacle.when(applications.isEmpty(), "nothing in these sources loads " + this.owner.type().name());
		for (Application application : applications) {
			Needs needs = this.checkout.needs(application);
			Set<Bean> needed = needs.closure(needs.definedBy(target), this.owner.type());
			Obstacle.when(needed.stream().anyMatch((bean) -> bean.method() != null && users.contains(bean.method())),
					target.name() + "() needs its caller, so a parameter would close a cycle");
			Obstacle.when(
					deferred && (!Guard.of(target).isAlways() || needed.stream().anyMatch(needs::takesUnknown)
							|| !needs.definedBy(target).stream().allMatch(Bean::isEager)),
					"the call is in a lambda, and a parameter would need the bean sooner");
		}
	}

	private static boolean isInLambda(Node call) {
		return ClassText.ancestors(call).anyMatch(LambdaExpr.class::isInstance);
	}

	private boolean isOnBranch(Node call) {
		JavaText file = this.owner.file();
		List<Node> around = ClassText.ancestors(call).takeWhile((node) -> !(node instanceof TypeDeclaration)).toList();
		return around.stream().anyMatch((node) -> branches(node, call)) || around.get(around.size() - 1)
			.findFirst(Statement.class,
					(exit) -> exit.isReturnStmt() && file.span(exit).end() < file.span(call).start()
							&& ClassText.ancestors(exit)
								.filter((node) -> node instanceof LambdaExpr || node instanceof MethodDeclaration)
								.limit(1)
								.allMatch((code) -> file.isWithin(call, code)))
			.isPresent();
	}

	private boolean branches(Node node, Node call) {
		if (node instanceof IfStmt || node instanceof ConditionalExpr) {
			return !this.owner.file().isWithin(call, ((NodeWithCondition<?>) node).getCondition());
		}
		return node instanceof NodeWithBody || node instanceof SwitchEntry || node instanceof TryStmt
				|| node instanceof AssertStmt
				|| (node instanceof BinaryExpr binary && (binary.getOperator() == BinaryExpr.Operator.AND
						|| binary.getOperator() == BinaryExpr.Operator.OR));
	}

	private boolean isAlone(MethodDecl target) {
		return Guard.of(target).isAlways()
				&& !Objects.requireNonNull(target.annotation(Names.BEAN)).isFalse("defaultCandidate")
				&& this.checkout.loading(target.owner())
					.stream()
					.allMatch((application) -> this.checkout.needs(application)
						.definedBy(target)
						.stream()
						.allMatch((bean) -> this.checkout.needs(application).isAlone(bean, target.returnType())));
	}

	private Qualifying qualify(MethodDecl target, MethodDeclaration node) throws Obstacle {
		String name = Roles.beanNames(target).get(0);
		Obstacle.when(!Roles.isKnownName(name), "the name of " + target.name() + "() is not in these sources");
		Optional<String> written = node.getAnnotationByName("Bean")
			.stream()
			.flatMap((bean) -> bean.getChildNodes().stream())
			.map((child) -> (child instanceof MemberValuePair pair && pair.getNameAsString().matches("name|value"))
					? pair.getValue() : child)
			.filter((value) -> value instanceof NameExpr || value instanceof FieldAccessExpr)
			.map(this.owner.file()::of)
			.findFirst();
		return qualify(name, written.orElse(null));
	}

	/** A qualifier that picks the bean of this name, and no other. */
	Qualifying qualify(String name, @Nullable String constant) throws Obstacle {
		for (Application application : this.checkout.loading(this.owner.type())) {
			this.checkout.needs(application).requireSoleBearer(name);
		}
		NameConstants.Reference reference = (constant != null) ? new NameConstants.Reference(constant, "")
				: this.constants.reference(name, this.owner, false, this.edits);
		String annotation = Imports.name(this.owner.file(), Names.QUALIFIER, this.edits);
		return new Qualifying(List.of("@" + annotation + "(" + reference.text() + ")"), reference.declaring());
	}

	private Optional<Statement> localFor(MethodCallExpr call, MethodDeclaration from, MethodDeclaration to) {
		return from.getBody()
			.orElseThrow()
			.getStatements()
			.stream()
			.filter((statement) -> statement instanceof ExpressionStmt plain
					&& plain.getExpression() instanceof VariableDeclarationExpr local
					&& local.getVariables().size() == 1 && local.getAnnotations().isEmpty()
					&& !this.owner.file().hasCommentIn(statement)
					&& local.getVariable(0).getInitializer().flatMap(Node::getRange).equals(call.getRange())
					&& List.of("var", to.getType().asString()).contains(local.getVariable(0).getType().asString())
					&& !ClassText.assigns(from, local.getVariable(0).getNameAsString())
					&& ClassText.declarations(from, local.getVariable(0).getNameAsString()).size() == 1)
			.findFirst();
	}

	/**
	 * What makes a parameter pick its bean.
	 *
	 * @param annotations the qualifier, or nothing
	 * @param declaring a sentence that asks for its constant, or nothing
	 */
	record Qualifying(List<String> annotations, String declaring) {
	}

}
