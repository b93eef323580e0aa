package dev.beanwright.conventions.rule.fix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.edit.Edit;
import dev.beanwright.conventions.edit.JavaText;
import dev.beanwright.conventions.edit.Span;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Lombok;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.VariableDecl;

/**
 * A field of a configuration, and the constructor or setter that does nothing but fill
 * it.
 */
final class InjectedField {

	final VariableDecl field;

	/** The annotations that tell Spring what to inject. */
	final List<Written> annotations = new ArrayList<>();

	/** The field's or the parameter's type, whichever Spring goes by. */
	final String type;

	private final ClassText owner;

	private final FieldDeclaration node;

	private final Set<Edit> removals = new LinkedHashSet<>();

	private @Nullable CallableDeclaration<?> filler;

	InjectedField(ClassText owner, VariableDecl point) throws Obstacle {
		Obstacle.when(!owner.node().isClassOrInterfaceDeclaration(), owner.type().name() + " is a record");
		this.owner = owner;
		MethodDecl method = point.method();
		this.field = (method != null) ? filledBy(method, point) : point;
		this.node = (FieldDeclaration) owner.nodeOf(this.field);
		this.type = owner.file().of(this.node.getVariable(0).getType());
		Obstacle.when(this.node.getVariables().size() > 1, "its declaration has several fields");
		Obstacle.when(owner.file().of(this.node.getVariable(0)).endsWith("]"), "its brackets follow its name");
		Obstacle.when(this.field.isComputed() || this.field.isStatic(),
				"'" + this.field.name() + "' has a value of its own");
		Obstacle.when(!this.field.type().equals(point.type()) || this.type.contains("\n"),
				"the field has another type");
		Obstacle.when(owner.file().hasCommentIn(this.node), "its declaration has a comment in it");
		Obstacle.when(method != null && !this.field.annotations().isEmpty(), "the field has annotations too");
		Obstacle.when(
				owner.type().has("lombok.Value") || Stream.of(this.field, owner.type())
					.anyMatch((one) -> one.hasLike("Getter|Setter|Data|Builder|Delegate|ConfigurationProperties")),
				"Lombok or Boot reaches the field through accessors");
		note(point);
		this.removals.add(new Edit.Removal(owner.file(), owner.file().withComments(this.node)));
		leaveLombok(point);
	}

	private void note(Declaration declaration) throws Obstacle {
		List<AnnotationExpr> written = ((NodeWithAnnotations<?>) this.owner.nodeOf(declaration)).getAnnotations();
		for (int i = 0; i < written.size(); i++) {
			this.annotations.add(new Written(declaration.annotations().get(i),
					this.owner.file().of(written.get(i)).replaceAll("\\s*\n\\s*", " ")));
		}
	}

	private VariableDecl filledBy(MethodDecl method, VariableDecl point) throws Obstacle {
		JavaText file = this.owner.file();
		CallableDeclaration<?> callable = (CallableDeclaration<?>) this.owner.nodeOf(method);
		BlockStmt body = callable.findFirst(BlockStmt.class).orElseThrow(() -> new Obstacle("its setter has no body"));
		List<Node> uses = ClassText.mentions(body, point.name());
		Node use = (uses.size() == 1) ? uses.get(0).getParentNode().orElseThrow() : body;
		Statement statement = body.getStatements()
			.stream()
			.filter((one) -> one instanceof ExpressionStmt plain
					&& plain.getExpression().getRange().equals(use.getRange()))
			.findFirst()
			.orElse(null);
		VariableDecl target = (use instanceof AssignExpr assignment && assignment.getValue().isNameExpr())
				? this.owner.type().field(assignment.getTarget().toString().replaceFirst("^this\\.", "")) : null;
		if (statement == null || target == null || !target.owner().equals(this.owner.type())) {
			throw new Obstacle(
					(method.isConstructor() ? "the constructor" : method.name() + "()") + " does more than store it");
		}
		Obstacle.when(file.hasCommentIn(callable) && !file.hasCommentIn(body),
				"there are comments among the parameters");
		if (method.isConstructor()) {
			Obstacle.when(this.owner.type().constructors().size() > 1, "there are several constructors");
			Obstacle.when(
					method.annotations()
						.stream()
						.anyMatch((one) -> !one.is(Names.AUTOWIRED, Names.JAKARTA_INJECT, Names.JAVAX_INJECT)),
					"the constructor's annotations bear on it");
		}
		else {
			Obstacle.when(
					method.overrides() == Match.YES || callable.getParameters().size() > 1
							|| body.getStatements().size() > 1 || file.hasCommentIn(callable)
							|| InjectionPoints.marker(method) == null || !this.owner.callsTo(method).isEmpty(),
					method.name() + "() is more than a setter for Spring");
			note(method);
		}
		this.filler = callable;
		Span parameter = file.span(this.owner.nodeOf(point));
		this.removals.addAll(List.of(new Edit.Removal(file, parameter), new Edit.Removal(file, file.span(statement))));
		Span whole = file.withComments(callable);
		if (!file.hasCommentIn(callable)) {
			this.removals.add(new Edit.Leftover(file, whole,
					Stream
						.<Node>concat(callable.getParameters().stream(),
								body.getStatements().stream().filter((one) -> !one.toString().equals("super();")))
						.map(file::span)
						.toList()));
		}
		Pattern.compile("(?m)^[ \t]*\\* @param " + Pattern.quote(point.name()) + "\\b.*\n(?:[ \t]*\\* +[^@\\s].*\n)*")
			.matcher(file.text())
			.region(whole.start(), file.span(callable).start())
			.results()
			.forEach((tag) -> this.removals.add(new Edit.Replacement(file, new Span(tag.start(), tag.end()), "")));
		return target;
	}

	/** Lombok's constructor goes with its last field. */
	private void leaveLombok(VariableDecl point) throws Obstacle {
		Lombok lombok = new Lombok(this.owner.type());
		if (lombok.constructors().stream().noneMatch((fields) -> fields.contains(this.field))) {
			return;
		}
		Obstacle.when(lombok.constructors().size() > 1 || !lombok.injectedFields().contains(point)
				|| InjectionPoints.marker(point) != null || point.has(Names.LAZY) || !lombok.dropped(point).isEmpty(),
				"Lombok's constructor does not take it as the field asks");
		List<Span> fields = new ArrayList<>();
		for (VariableDecl argument : lombok.injectedFields()) {
			fields.add(this.owner.file().withComments(this.owner.nodeOf(argument)));
		}
		for (AnnotationExpr annotation : this.owner.node().getAnnotations()) {
			if (annotation.getNameAsString().endsWith("ArgsConstructor")) {
				Obstacle.when(annotation.toString().contains("Lazy"), "Lombok's constructor is lazy");
				this.removals.add(new Edit.Leftover(this.owner.file(), this.owner.file().span(annotation), fields));
			}
		}
	}

	Set<Edit> removals() {
		return this.removals;
	}

	List<String> comments() {
		return this.owner.file().commentsOf(this.node);
	}

	/** Where the class reads the field. */
	List<Node> uses() throws Obstacle {
		String name = this.field.name();
		JavaText file = this.owner.file();
		List<Node> uses = new ArrayList<>();
		for (BodyDeclaration<?> member : this.owner.node().getMembers()) {
			if (!(member instanceof CallableDeclaration<?> callable && callable.getParameterByName(name).isPresent())) {
				uses.addAll(ClassText.mentions(member, name));
			}
			uses.addAll(member.findAll(FieldAccessExpr.class,
					(access) -> access.getNameAsString().equals(name) && access.getScope().isThisExpr()));
		}
		CallableDeclaration<?> filling = this.filler;
		List<Node> writes = uses.stream().filter(ClassText::isAssigned).toList();
		Obstacle.when(writes.size() != ((filling != null) ? 1 : 0), "other code sets '" + name + "' too");
		uses.removeIf((use) -> filling != null && file.isWithin(use, filling) && ClassText.isAssigned(use));
		return uses;
	}

	/**
	 * An annotation.
	 *
	 * @param model what it means
	 * @param text how it is written
	 */
	record Written(Annotation model, String text) {
	}

}
