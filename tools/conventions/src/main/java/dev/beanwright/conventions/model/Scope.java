package dev.beanwright.conventions.model;

import java.util.Locale;

import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;

/**
 * How long a bean lives.
 *
 * @param name the scope, in lower case if it is one of Spring's
 * @param proxyMode a constant of {@code ScopedProxyMode}
 */
public record Scope(String name, String proxyMode) {

	static final Scope SINGLETON = new Scope("singleton", "NO");

	public static Scope of(Declaration definition) {
		Annotation scope = definition.annotation(Names.SCOPE);
		if (scope == null) {
			return SINGLETON;
		}
		String name = scope.constants("value", "scopeName")
			.stream()
			.filter((text) -> !text.isEmpty())
			.findFirst()
			.orElse("singleton");
		return new Scope(name.startsWith("SCOPE_") ? name.substring("SCOPE_".length()).toLowerCase(Locale.ROOT) : name,
				scope.constants("proxyMode").stream().findFirst().orElse("NO"));
	}

	public boolean isSingleton() {
		return this.name.equals("singleton");
	}

	public boolean isProxied() {
		return !this.proxyMode.equals("NO") && !this.proxyMode.equals("DEFAULT");
	}

}
