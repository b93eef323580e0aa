package dev.beanwright.conventions.rule.fix;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithOptionalScope;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.ClassOrInterfaceType;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.edit.Span;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Guard;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.TypeIndex;
import dev.beanwright.conventions.syntax.Use;

/**
 * Moves the parts of a configuration that share nothing into classes of their own.
 */
final class SplitFix {

	/** The annotations on a class that mean the same when each part has them. */
	private static final Pattern COPIED = Pattern.compile(
			"Configuration|Profile|Lazy|SuppressWarnings|ConditionalOn(Property|BooleanProperty|Class|MissingClass|WebApplication|Expression)");

	private final Checkout checkout;

	private final ClassText owner;

	private final Set<Edit> edits;

	SplitFix(Checkout checkout, TypeDecl owner, Set<Edit> edits) throws Obstacle {
		this.checkout = checkout;
		this.owner = checkout.text(owner);
		this.edits = edits;
	}

	/** Takes the beans that leave, by the names of their new classes. */
	void split(Map<String, List<MethodDecl>> parts) throws Obstacle {
		requirePlainClass();
		List<Application> applications = this.checkout.loading(this.owner.type());
		Obstacle.when(applications.isEmpty(), "nothing in these sources loads the class");
		for (Application application : applications) {
			requireScanned(application);
			for (MethodDecl bean : parts.values().stream().flatMap(List::stream).toList()) {
				requireFreeOfOrder(bean, application);
			}
		}
		this.checkout.outsiders().requireUnnamed(this.owner);
		for (Map.Entry<String, List<MethodDecl>> part : parts.entrySet()) {
			requireFree(part.getKey(), applications);
			move(members(part.getValue()), part.getKey());
		}
	}

	private void requirePlainClass() throws Obstacle {
		TypeDecl type = this.owner.type();
		Obstacle.when(type.enclosing() != null || this.owner.file().unit().getTypes().size() > 1,
				"the class shares its file");
		Obstacle.when(!type.ancestors().isEmpty() || type.isAbstract(), "the class is part of a hierarchy");
		for (Annotation annotation : type.annotations()) {
			Obstacle.when(
					!COPIED.matcher(annotation.type().simpleName()).matches()
							&& !annotation.type().simpleName().equals("Slf4j"),
					annotation + " may bear on each of its beans");
		}
		Annotation configuration = type.annotation(Names.CONFIGURATION);
		Obstacle.when(configuration == null || !configuration.values("value").isEmpty(),
				"the class is no plain @Configuration");
		Obstacle.when(!type.constructors().isEmpty()
				|| type.methods().stream().anyMatch((method) -> !method.has(Names.BEAN) && Roles.runsOnce(method))
				|| type.fields().stream().anyMatch((field) -> !field.isStatic())
				|| this.owner.node().getMembers().stream().anyMatch(BodyDeclaration::isInitializerDeclaration),
				"the class has state, or code that runs before its beans are made");
	}

	private void requireScanned(Application application) throws Obstacle {
		Project project = this.checkout.project;
		TypeDecl type = this.owner.type();
		Obstacle.when(
				!application.isSettled() || project.isImported(type) || project.isAutoConfiguration(type)
						|| !application.scansAreaOf(type)
						|| application.scans()
							.stream()
							.anyMatch((scan) -> !scan.includes().isEmpty() || !scan.excludes().isEmpty()),
				"no plain scan is sure to load the new classes with it");
	}

	/** A new class changes the order of definitions, which must then decide nothing. */
	private void requireFreeOfOrder(MethodDecl method, Application application) throws Obstacle {
		String name = method.name() + "()";
		Obstacle.when(!Guard.of(method).isSetByOperator(),
				"the condition on " + name + " may depend on the order of classes");
		Obstacle.when(
				Roles.beanNames(method)
					.stream()
					.anyMatch((one) -> application.named(one).size() > 1 || !Roles.isKnownName(one)),
				name + " may replace another bean, or be replaced");
		for (Bean other : application.beans()) {
			Declaration definition = other.definition();
			Type type = other.type();
			if (!method.equals(definition) && type != null) {
				Obstacle.when(areCollectedTogether(method.returnType(), type, application),
						name + " and '" + other.name() + "' may be collected in the order of their definitions");
				Obstacle.when(
						definition != null && !this.checkout.project.isAutoConfiguration(definition.owner())
								&& definition.mergedAnnotations().stream().anyMatch((one) -> asksAbout(one, method)),
						"the condition on '" + other.name() + "' depends on the order of classes");
			}
		}
	}

	/** A library may collect the beans of any of its types. */
	private boolean areCollectedTogether(Type one, Type other, Application application) {
		return one.supertypes()
			.stream()
			.filter((shared) -> !shared.name()
				.matches(
						"java\\.\\w+\\.(Record|Enum|Serializable|Comparable|\\w*Closeable)|.*(Aware|InitializingBean|DisposableBean)"))
			.anyMatch((shared) -> shared.inProject() ? (other.is(shared.name()) && isCollected(shared, application))
					: Rivals.mayFit(other, shared) || other.is(shared.name()));
	}

	private boolean isCollected(Type type, Application application) {
		return Stream
			.of("getBeansOfType", "getBeanNamesForType", "getBeanProvider", "getBeansWithAnnotation",
					"beansOfTypeIncludingAncestors")
			.anyMatch((lookup) -> this.checkout.project.index().has(Use.CALL, lookup))
				|| application.beans()
					.stream()
					.flatMap((bean) -> bean.points().stream())
					.anyMatch((point) -> point.shape() != InjectionPoint.Shape.SINGLE && type.is(point.type().name()));
	}

	private static boolean asksAbout(Annotation condition, MethodDecl bean) {
		return condition.type().simpleName().matches("ConditionalOn\\w*(Bean|Candidate)")
				&& (condition.types("value").stream().anyMatch((type) -> Rivals.mayFit(bean.returnType(), type))
						|| !Collections.disjoint(condition.texts("name"), Roles.beanNames(bean))
						|| !condition.values("type", "annotation").isEmpty());
	}

	private void requireFree(String name, List<Application> applications) throws Obstacle {
		TypeIndex index = this.checkout.project.index();
		Obstacle.when(
				!name.matches("\\p{Upper}\\w*") || index.has(Use.NAME, name)
						|| this.checkout.project.unread().mentions(name)

						|| this.checkout.outsiders().hasFile(name)
						|| applications.stream().anyMatch((one) -> !one.named(Names.decapitalize(name)).isEmpty()),
				"the name " + name + " is taken");
	}

	/** The beans, with the constants and helpers that they alone use. */
	private List<BodyDeclaration<?>> members(List<MethodDecl> beans) throws Obstacle {
		List<BodyDeclaration<?>> all = this.owner.node().getMembers();
		Set<String> names = beans.stream().map(MethodDecl::name).collect(Collectors.toCollection(HashSet::new));
		Set<String> own = Set.copyOf(names);
		Set<String> declared = all.stream().flatMap(SplitFix::namesOf).collect(Collectors.toSet());
		List<BodyDeclaration<?>> moving = List.of();
		for (int before = 0; before < names.size();) {
			before = names.size();
			moving = all.stream().filter((member) -> namesOf(member).anyMatch(names::contains)).toList();
			moving.stream().flatMap(SplitFix::usedBy).filter(declared::contains).forEach(names::add);
		}
		for (BodyDeclaration<?> member : all) {
			String name = namesOf(member).findFirst().orElse("");
			if (!names.contains(name)) {
				Obstacle.when(usedBy(member).anyMatch(names::contains), "the parts share members");
			}
			else if (!own.contains(name)) {
				Obstacle.when(member.isTypeDeclaration() || !member.getAnnotations().isEmpty(),
						"the parts share " + name);
				this.checkout.outsiders().requireUnused(this.owner, name);
			}
		}
		Obstacle.when(moving.stream()
			.flatMap(SplitFix::usedBy)
			.anyMatch(List.of("log", "getClass", this.owner.type().name())::contains)
				|| moving.stream()
					.anyMatch((member) -> member
						.findFirst(ThisExpr.class,
								(self) -> self.getParentNode()
									.filter((parent) -> parent instanceof NodeWithOptionalScope<?> call
											&& call.getScope().flatMap(Node::getRange).equals(self.getRange()))
									.isEmpty())
						.isPresent()),
				"a part uses the class itself");
		return moving;
	}

	private static Stream<String> namesOf(BodyDeclaration<?> member) {
		return (member instanceof FieldDeclaration field)
				? field.getVariables().stream().map(VariableDeclarator::getNameAsString)
				: Stream.of(((NodeWithSimpleName<?>) member).getNameAsString());
	}

	/** The names in a member that may mean another member. */
	private static Stream<String> usedBy(BodyDeclaration<?> member) {
		return member.findAll(Node.class).stream().flatMap((node) -> {
			if (node instanceof MethodCallExpr call) {
				return Stream.of(call.getNameAsString())
					.filter((name) -> call.getScope()
						.map((scope) -> scope.isThisExpr() || scope.toString().matches("\\p{Lu}.*"))
						.orElse(true));
			}
			if (node instanceof MethodReferenceExpr reference) {
				return Stream.of(reference.getIdentifier());
			}
			if (node instanceof NameExpr || node instanceof ClassOrInterfaceType || node instanceof FieldAccessExpr) {
				return Stream.of(((NodeWithSimpleName<?>) node).getNameAsString())
					.filter((name) -> !(member instanceof MethodDeclaration method
							&& method.getParameterByName(name).isPresent()));
			}
			return (node instanceof AnnotationExpr annotation) ? Stream.of(annotation.getNameAsString())
					: Stream.empty();
		});
	}

	private void move(List<BodyDeclaration<?>> members, String name) throws Obstacle {
		JavaText file = this.owner.file();
		TypeDeclaration<?> type = this.owner.node();
		StringBuilder text = new StringBuilder();
		type.getAnnotations()
			.stream()
			.filter((annotation) -> COPIED.matcher(annotation.getName().getIdentifier()).matches())
			.forEach((annotation) -> text.append(file.of(annotation)).append('\n'));
		Obstacle.when(
				type.getAnnotations()
					.stream()
					.anyMatch((annotation) -> usedNames(annotation).anyMatch(this.owner.type().name()::equals)),
				"the class's annotations use its constants");
		int brace = file.next("{", type.getName());
		Span first = file.withComments(type.getMember(0));
		Span last = file.withComments(type.getMember(type.getMembers().size() - 1));
		text.append(type.isPublic() ? "public class " : "class ")
			.append(name)
			.append(file.of(new Span(file.span(type.getName()).end(), brace + 1)));
		text.append(file.of(new Span(brace, first.start())).matches("(?s)\\{\\s*\n\\s*\n.*") ? "\n\n" : "\n");
		text.append(members.stream()
			.map(file::withComments)
			.map((span) -> file.indent(span.start()) + file.of(span))
			.collect(Collectors.joining("\n\n")));
		text.append(file.of(new Span(last.end(), file.span(type).end())).matches("\\s*\n\\s*\n\\s*}") ? "\n\n}\n"
				: "\n}\n");
		members.forEach((member) -> this.edits.add(new Edit.Removal(file, file.withComments(member))));
		this.edits.add(new Edit.Sibling(file, name, text.toString()));
	}

	private static Stream<String> usedNames(AnnotationExpr annotation) {
		return annotation.findAll(NameExpr.class).stream().map(NameExpr::getNameAsString);
	}

}
