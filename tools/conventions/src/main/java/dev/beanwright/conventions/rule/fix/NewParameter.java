package dev.beanwright.conventions.rule.fix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.lang.model.SourceVersion;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.MethodCallExpr;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Scope;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * Brings a value to the methods of one class that need it: as a parameter of the
 * {@code Bean} methods, which pass it on to their private helpers.
 */
final class NewParameter {

	/** Spring reads the parameters of a method that has one of these in its own way. */
	private static final Pattern OTHER_USES = Pattern
		.compile("Autowired|Inject|Value|Scheduled|PostConstruct|PreDestroy|\\w*Listener|\\w*Mapping");

	/** The built-in table has every method of these that could define a bean. */
	private static final Pattern KNOWN_PARENTS = Pattern
		.compile("WebMvcConfigurer|WebFluxConfigurer|AsyncConfigurer|SchedulingConfigurer|\\w+Aware"
				+ "|InitializingBean|DisposableBean|SpringBootServletInitializer");

	private final Checkout checkout;

	private final ClassText owner;

	private final Map<MethodDecl, MethodDeclaration> carriers = new LinkedHashMap<>();

	private final List<MethodCallExpr> helperCalls = new ArrayList<>();

	NewParameter(Checkout checkout, ClassText owner) {
		this.checkout = checkout;
		this.owner = owner;
	}

	void bringTo(MethodDecl method) throws Obstacle {
		String name = method.name() + "()";
		Obstacle.when(method.overrides() == Match.YES, name + " overrides a method, so it can take no more parameters");
		MethodDeclaration node = this.owner.method(method);
		if (this.carriers.put(method, node) != null) {
			return;
		}
		Obstacle.when(Scope.of(method).name().equals("prototype") && !method.parameters().isEmpty(),
				name + " is a prototype, whose arguments may be given by hand");
		Obstacle.when(
				!method.isPrivate() && !method.isStatic()
						&& this.owner.type()
							.ancestors()
							.stream()
							.anyMatch((parent) -> !KNOWN_PARENTS.matcher(parent.simpleName()).matches()
									&& Optional.ofNullable(parent.declaration()).map(TypeDecl::isSketch).orElse(true)),
				name + " may override a library's method");
		Obstacle.when(node.getParameters().stream().anyMatch(Parameter::isVarArgs), name + " takes varargs");
		for (Annotation annotation : method.annotations()) {
			Obstacle.when(
					method.has(Names.BEAN) ? OTHER_USES.matcher(annotation.type().simpleName()).matches()
							: !annotation.type().simpleName().matches("SuppressWarnings|SneakyThrows|\\w*Null\\w*"),
					name + " has " + annotation);
		}

		if (!method.has(Names.BEAN)) {
			List<MethodCallExpr> calls = this.owner.callsTo(method);
			Obstacle.when(calls.isEmpty() || method.isPublic(), name + " is no @Bean method, nor only a helper of one");
			for (MethodCallExpr call : calls) {
				Obstacle.when(this.owner.isInInnerClass(call), name + " is called in an inner class");
				this.helperCalls.add(call);
				bringTo(this.owner.methodAround(call, name + " is called"));
			}
		}
		this.checkout.outsiders().requireNoCaller(this.owner, method.name());
	}

	List<MethodDecl> beans() {
		return this.carriers.keySet().stream().filter((method) -> method.has(Names.BEAN)).toList();
	}

	List<MethodCallExpr> helperCalls() {
		return this.helperCalls;
	}

	/** Whether each method is free to take it, given that some nodes are about to go. */
	boolean canBe(Variable variable, Collection<? extends Node> going) {
		JavaText file = this.owner.file();
		return SourceVersion.isName(variable.name()) && this.carriers.entrySet()
			.stream()
			.filter((carrier) -> !alreadyHas(carrier.getKey(), carrier.getValue(), variable))
			.flatMap((carrier) -> Stream.concat(ClassText.mentions(carrier.getValue(), variable.name()).stream(),
					ClassText.declarations(carrier.getValue(), variable.name()).stream()))
			.allMatch((use) -> going.stream().anyMatch((node) -> file.isWithin(use, node)));
	}

	private boolean alreadyHas(MethodDecl method, MethodDeclaration node, Variable variable) {
		return method.has(Names.BEAN) && !ClassText.assigns(node, variable.name()) && node.getParameters()
			.stream()
			.anyMatch((
					parameter) -> this.owner.file().of(parameter).replace("final ", "").equals(variable.declaration()));
	}

	/** Adds it, and returns the {@code Bean} methods whose signatures change. */
	List<MethodDecl> add(Variable variable, List<String> comments, Set<Edit> edits) {
		JavaText file = this.owner.file();
		List<MethodDecl> changed = new ArrayList<>();
		this.carriers.forEach((method, node) -> {
			if (!method.has(Names.BEAN)) {
				edits.add(new Edit.Addition(file, file.span(node), variable.name(),
						variable.type() + " " + variable.name(), List.of()));
			}
			else if (!alreadyHas(method, node, variable)) {
				edits.add(new Edit.Addition(file, file.span(node), variable.name(), variable.declaration(),
						changed.isEmpty() ? comments : List.of()));
				changed.add(method);
			}
		});
		this.helperCalls.forEach((call) -> edits
			.add(new Edit.Addition(file, file.span(call), variable.name(), variable.name(), List.of())));
		return changed;
	}

	String advice(Variable variable) {
		List<MethodDecl> helpers = this.carriers.keySet().stream().filter((one) -> !one.has(Names.BEAN)).toList();
		return "Add the parameter '" + variable.declaration() + "' to " + Wording.names(beans())
				+ (helpers.isEmpty() ? "" : ", pass it on to " + Wording.names(helpers));
	}

	/**
	 * The parameter, as it is written.
	 *
	 * @param annotations what a {@code Bean} method puts before it
	 * @param type its type
	 * @param name its name
	 */
	record Variable(List<String> annotations, String type, String name) {

		String declaration() {
			return this.annotations.stream().map((one) -> one + " ").collect(Collectors.joining()) + this.type + " "
					+ this.name;
		}

	}

}
