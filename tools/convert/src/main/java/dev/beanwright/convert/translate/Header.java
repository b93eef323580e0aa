package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Role;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;

/**
 * How a bean is registered: its names, its scope and its flags.
 *
 * @param names its name, then its aliases
 * @param scope its scope
 * @param lazy whether it waits to be asked for
 * @param primary whether it is primary
 * @param notCandidate the attribute of {@code @Bean} that keeps it from autowiring, if
 * any
 * @param proxy the proxy that stands in for it
 * @param outermost the top-level bean that it was an inner bean of, or else its own name
 */
record Header(List<String> names, String scope, boolean lazy, boolean primary, Optional<String> notCandidate,
		ScopedProxyMode proxy, String outermost) {

	/** A scoped proxy takes over the name and the flags of its target. */
	static Header of(List<String> names, AbstractBeanDefinition registered, RootBeanDefinition target,
			ScopedProxyMode proxy) {
		String scope = Objects.toString(target.getScope(), BeanDefinition.SCOPE_SINGLETON);
		MustStay.when(Texts.isDynamic(scope), "Its scope is not known until the start.");
		return new Header(names, scope, target.isLazyInit(), registered.isPrimary(),
				Optional.of("autowireCandidate").filter((attribute) -> !registered.isAutowireCandidate()), proxy,
				names.get(0));
	}

	/** An inner bean is made whenever its outer one is, and for that one alone. */
	Header ofInner(String name, boolean prototype, boolean qualified) {
		return new Header(List.of(name), prototype ? BeanDefinition.SCOPE_PROTOTYPE : this.scope,
				this.lazy && isSingleton(), false, Optional.of(qualified ? "defaultCandidate" : "autowireCandidate"),
				ScopedProxyMode.NO, this.outermost);
	}

	boolean hasCustomScope() {
		return !List.of(BeanDefinition.SCOPE_SINGLETON, BeanDefinition.SCOPE_PROTOTYPE, "request", "session")
			.contains(this.scope);
	}

	boolean inner() {
		return !this.outermost.equals(this.names.get(0));
	}

	boolean isSingleton() {
		return this.scope.equals(BeanDefinition.SCOPE_SINGLETON);
	}

	List<AnnotationSpec> annotations(RootBeanDefinition definition) {
		List<AnnotationSpec> annotations = new ArrayList<>();
		if (this.primary) {
			annotations.add(AnnotationSpec.builder(Primary.class).build());
		}
		if (this.lazy) {
			annotations.add(AnnotationSpec.builder(Lazy.class).build());
		}
		if (!isSingleton() || this.proxy != ScopedProxyMode.NO) {
			AnnotationSpec.Builder scoped = AnnotationSpec.builder(Scope.class)
				.addMember("value", this.scope.equals(BeanDefinition.SCOPE_PROTOTYPE)
						? CodeBlock.of("$T.SCOPE_PROTOTYPE", BeanDefinition.class) : Texts.string(this.scope));
			if (this.proxy != ScopedProxyMode.NO) {
				scoped.addMember("proxyMode", "$T.$L", ScopedProxyMode.class, this.proxy.name());
			}
			annotations.add(scoped.build());
		}
		if (definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE && !inner()) {
			annotations.add(infrastructureRole());
		}
		return annotations;
	}

	static AnnotationSpec infrastructureRole() {
		return AnnotationSpec.builder(Role.class)
			.addMember("value", "$T.ROLE_INFRASTRUCTURE", BeanDefinition.class)
			.build();
	}

	@Nullable String qualifier(RootBeanDefinition definition) {
		if (inner() || definition.getQualifiers().isEmpty()) {
			return null;
		}
		AutowireCandidateQualifier qualifier = definition.getQualifiers().iterator().next();
		MustStay.when(
				definition.getQualifiers().size() > 1 || !qualifier.getTypeName().equals(Qualifier.class.getName())
						|| !List.of(qualifier.attributeNames()).equals(List.of("value")),
				"Only a plain <qualifier value> has an annotation that is sure to match in the same way.");
		return String.valueOf(qualifier.getAttribute("value"));
	}

}
