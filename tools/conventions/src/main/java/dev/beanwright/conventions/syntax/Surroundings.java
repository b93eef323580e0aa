package dev.beanwright.conventions.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import com.github.javaparser.Position;
import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;

/**
 * What the statements around a call say about when it runs.
 *
 * @param deferred whether it is in a lambda or an inner class, and so may run later
 * @param repeated whether it is in a loop
 * @param conditional whether it is in a branch
 * @param caught whether the code around it swallows whatever it throws
 * @param within the names of the methods that deferred code around it is handed to, where
 * an empty one stands for a lambda that is kept for later
 * @param skipped the later text that does not run once this has
 */
public record Surroundings(boolean deferred, boolean repeated, boolean conditional, boolean caught, List<String> within,
		List<Range> skipped) {

	static final Surroundings NONE = new Surroundings(false, false, false, false, List.of(), List.of());

	private static final Position END = new Position(Integer.MAX_VALUE, 1);

	/** The JDK's methods that run a lambda as it is. */
	private static final Set<String> RUN_PLAINLY = Set.of("forEach", "forEachOrdered", "map", "flatMap", "filter",
			"peek", "ifPresent", "ifPresentOrElse", "orElseGet", "computeIfAbsent");

	/** The JDK's methods that run a lambda in another thread. */
	private static final Set<String> RUN_APART = Set.of("submit", "runAsync", "supplyAsync");

	public boolean isInOtherThread() {
		return this.within.stream().anyMatch(RUN_APART::contains);
	}

	/** Whether unknown code runs it, which may open a transaction around it. */
	public boolean isWrapped() {
		return !this.within.stream().allMatch((runner) -> RUN_PLAINLY.contains(runner) || RUN_APART.contains(runner));
	}

	/** The surroundings of a child of the node that has these. */
	Surroundings enter(Node parent, Node child) {
		boolean later = child instanceof LambdaExpr || child instanceof MethodReferenceExpr
				|| child instanceof BodyDeclaration || isLazyField(parent);
		boolean handedOver = child instanceof LambdaExpr
				|| (parent instanceof MethodCallExpr && (later || child instanceof ObjectCreationExpr));
		boolean loop = parent instanceof NodeWithBody<?> repeating && isSame(child, repeating.getBody());
		boolean branch = isBranch(parent, child);
		boolean swallowed = parent instanceof TryStmt attempt && isSame(child, attempt.getTryBlock())
				&& attempt.getCatchClauses().stream().anyMatch(Surroundings::swallowsAll);
		if (!later && !handedOver && !loop && !branch && !swallowed) {
			return this;
		}
		return new Surroundings(this.deferred || later, this.repeated || loop, this.conditional || branch,
				this.caught || swallowed,
				handedOver ? with(this.within, (parent instanceof MethodCallExpr call) ? call.getNameAsString() : "")
						: this.within,
				branch ? with(this.skipped, skippedBy(parent, child)) : this.skipped);
	}

	// Lombok moves the value of such a field into its getter.
	private static boolean isLazyField(Node node) {
		return node instanceof FieldDeclaration field && field.getAnnotationByName("Getter")
			.flatMap((getter) -> getter.findFirst(MemberValuePair.class,
					(pair) -> pair.getNameAsString().equals("lazy")))
			.isPresent();
	}

	private static boolean isBranch(Node parent, Node child) {
		return child instanceof SwitchEntry || child instanceof CatchClause
				|| (parent instanceof IfStmt && child instanceof Statement)
				|| (parent instanceof ConditionalExpr choice && !isSame(child, choice.getCondition()));
	}

	/** The other branches, or all that follows if this one leaves the method. */
	private static Range skippedBy(Node parent, Node branch) {
		Node last = (branch instanceof BlockStmt block) ? block.getStatements().getLast().orElse(block) : branch;
		boolean leaves = last instanceof ReturnStmt || last instanceof ThrowStmt;
		return new Range(branch.getEnd().orElseThrow(), leaves ? END : parent.getEnd().orElseThrow());
	}

	private static boolean swallowsAll(CatchClause handler) {
		return handler.getParameter().getType().asString().matches("Throwable|(Runtime)?Exception")
				&& handler.findFirst(ThrowStmt.class).isEmpty();
	}

	@SuppressWarnings("ReferenceEquality") // Nodes are equal if their text is.
	static boolean isSame(Node one, Node other) {
		return one == other;
	}

	private static <T> List<T> with(List<T> list, T last) {
		return Stream.concat(list.stream(), Stream.of(last)).toList();
	}

}
