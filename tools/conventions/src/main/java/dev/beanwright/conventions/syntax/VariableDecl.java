package dev.beanwright.conventions.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A field or parameter.
 */
public final class VariableDecl extends Declaration {

	@Nullable Value initializer;

	final TypeName type;

	private @Nullable Type resolved;

	VariableDecl(Declaration parent, String name, int line, TypeName type) {
		super(parent.file(), parent, name, line);
		this.type = type;
	}

	public Type type() {
		if (this.resolved == null) {
			this.resolved = resolve(this.type);
		}
		return this.resolved;
	}

	/** Whether its initialiser is more than a literal. */
	public boolean isComputed() {
		return this.initializer != null && !this.initializer.isLiteral();
	}

	public boolean isInitialized() {
		return this.initializer != null;
	}

	/** The method whose parameter this is, or null for a field. */
	public @Nullable MethodDecl method() {
		return (parent() instanceof MethodDecl method) ? method : null;
	}

}
