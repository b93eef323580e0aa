package dev.beanwright.convert.read;

import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;

/**
 * Takes Spring's registrations, and files each under the element being read.
 */
final class Registry extends DefaultListableBeanFactory {

	private transient @Nullable Item current;

	void fileUnder(@Nullable Item item) {
		this.current = item;
	}

	@Override
	public void registerBeanDefinition(String name, BeanDefinition definition) {
		Objects.requireNonNull(this.current).definitions().put(name, definition);
		// All profiles are read at once, and their components may share names.
		if (!(definition instanceof ScannedGenericBeanDefinition)) {
			super.registerBeanDefinition(name, definition);
		}
	}

	@Override
	public void registerAlias(String name, String alias) {
		super.registerAlias(name, alias);
		if (!alias.equals(name)) {
			Objects.requireNonNull(this.current).aliases().put(alias, name);
		}
	}

	@Override
	public boolean containsBeanDefinition(String name) {
		note(name, Item::namesSought);
		return super.containsBeanDefinition(name);
	}

	@Override
	public BeanDefinition getBeanDefinition(String name) {
		note(name, Item::definitionsRead);
		return super.getBeanDefinition(name);
	}

	// The parser of a namespace may build on what is defined before its element.
	private void note(String name, Function<Item, Set<String>> notes) {
		if (this.current != null && !this.current.tag().equals("bean")) {
			notes.apply(this.current).add(name);
		}
	}

	RootBeanDefinition merge(String name, BeanDefinition definition) {
		// Spring caches by name, unless it takes the definition for an inner one.
		return getMergedBeanDefinition(name, definition, new RootBeanDefinition());
	}

}
