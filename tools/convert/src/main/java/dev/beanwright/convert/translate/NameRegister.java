package dev.beanwright.convert.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Hands out names for methods, and for the inner beans that need one.
 */
final class NameRegister {

	private final Catalogue catalogue;

	private final Set<String> innerBeans = new HashSet<>();

	private final Map<String, String> methodOfBean = new HashMap<>();

	private final Set<String> methods = new HashSet<>();

	NameRegister(Catalogue catalogue) {
		this.catalogue = catalogue;
	}

	boolean claimBean(String name) {
		return !this.catalogue.isInUse(name) && this.innerBeans.add(name);
	}

	/** No two beans share a method's name, so that any of them can share a class. */
	String method(String bean) {
		return method(bean, Words.identifier(bean));
	}

	/** Takes a better name than the bean's own, if the bean has no method yet. */
	String method(String bean, String wanted) {
		return this.methodOfBean.computeIfAbsent(bean, (key) -> Words.unique(wanted,
				(name) -> (name.equals(bean) || !this.catalogue.isDefined(name)) && this.methods.add(name)));
	}

}
