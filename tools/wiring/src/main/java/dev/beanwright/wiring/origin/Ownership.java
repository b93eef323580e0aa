package dev.beanwright.wiring.origin;

import java.lang.reflect.Proxy;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;

import dev.beanwright.wiring.Origin;

/**
 * Tells the application's own beans from those that a framework brings.
 */
public final class Ownership {

	private final List<String> packages;

	public Ownership(List<String> applicationPackages) {
		this.packages = applicationPackages;
	}

	public boolean isOwn(BeanDefinition definition, @Nullable Class<?> type, Provenance provenance) {
		Origin.Kind kind = provenance.origin().kind();
		// A repository or mapper is registered by a framework, for the user's interface.
		if (provenance.authors().stream().anyMatch(this::isInApplication)
				|| (kind == Origin.Kind.REGISTERED && type != null && isInApplication(userType(type).getName()))) {
			return true;
		}
		List<String> chain = provenance.chain();
		if (chain.contains("@EnableAutoConfiguration") || chain.contains("@ImportAutoConfiguration")
				|| definition.getRole() == BeanDefinition.ROLE_INFRASTRUCTURE) {
			return false;
		}
		// What the application asks for is its own, unless Spring wrote it.
		boolean requested = isInApplication(chain.get(0)) || isOutsideSpring(chain.get(0));
		return kind == Origin.Kind.XML
				|| (requested && provenance.authors().stream().anyMatch(Ownership::isOutsideSpring));
	}

	private static Class<?> userType(Class<?> type) {
		return (Proxy.isProxyClass(type) && type.getInterfaces().length > 0) ? type.getInterfaces()[0] : type;
	}

	private boolean isInApplication(String className) {
		return this.packages.stream().anyMatch((name) -> className.startsWith(name + "."));
	}

	private static boolean isOutsideSpring(String className) {
		return !className.startsWith("org.springframework.") && !className.startsWith("java.");
	}

}
