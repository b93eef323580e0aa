package dev.beanwright.conventions.syntax;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Body.Call;
import dev.beanwright.conventions.syntax.Type.Form;

/**
 * A method or constructor.
 */
public final class MethodDecl extends Declaration {

	List<VariableDecl> parameters = List.of();

	/** The default of an annotation's attribute. */
	@Nullable List<Value> defaultValue;

	Body body = Body.EMPTY;

	/** Where its body stands, until that is read. */
	Outline.@Nullable Cut cut;

	private final TypeName returnType;

	MethodDecl(TypeDecl owner, String name, int line, TypeName returnType) {
		super(owner.file(), owner, name, line);
		this.returnType = returnType;
	}

	public List<VariableDecl> parameters() {
		return this.parameters;
	}

	public Type returnType() {
		return resolve(this.returnType);
	}

	/**
	 * What its code does. Outside {@link JavaFile#configures}, the first call parses it.
	 */
	public Body body() {
		if (this.cut != null) {
			this.body = Objects.requireNonNull(file().unit).read(this, this.cut);
			this.cut = null;
		}
		return this.body;
	}

	public Stream<Call> calls() {
		return body().calls().stream();
	}

	/**
	 * The calls in its code that may mean the method. A body without its name is not
	 * parsed.
	 */
	public Stream<Call> callsTo(MethodDecl method) {
		boolean absent = this.cut != null && !Objects.requireNonNull(file().unit).has(this.cut, method.name());
		return absent ? Stream.empty() : calls().filter((call) -> call.mayMean(method));
	}

	public boolean isConstructor() {
		return name().equals(owner().name());
	}

	public boolean accepts(int argumentCount) {
		int count = this.parameters.size();
		boolean variable = count > 0 && this.parameters.get(count - 1).type().form() == Form.ARRAY;
		return argumentCount == count || (variable && argumentCount >= count - 1);
	}

	public boolean hasSignatureOf(MethodDecl other) {
		return name().equals(other.name()) && this.parameters.size() == other.parameters.size()
				&& IntStream.range(0, this.parameters.size())
					.allMatch((i) -> sameErasure(this.parameters.get(i).type(), other.parameters.get(i).type()));
	}

	private static boolean sameErasure(Type one, Type other) {
		return one.form() == Form.VARIABLE || other.form() == Form.VARIABLE
				|| one.simpleName().equals(other.simpleName());
	}

	/** Whether it overrides or implements another method, with or without saying so. */
	public Match overrides() {
		if (isStatic() || isPrivate()) {
			return Match.NO;
		}
		if (has(Override.class.getName()) || owner().allMethods()
			.anyMatch((other) -> !other.owner().type().equals(owner().type()) && !other.isPrivate()
					&& hasSignatureOf(other))) {
			return Match.YES;
		}
		boolean reachable = isPublic() || isProtected();
		return (reachable && !owner().hasKnownAncestors()) ? Match.MAYBE : Match.NO;
	}

}
