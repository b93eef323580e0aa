package dev.beanwright.convert.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;

/**
 * Takes Spring's registrations, and files each under the element being read. It also
 * notes where the parser of a namespace looks at what is defined before its element.
 */
final class Registry extends DefaultListableBeanFactory {

	/**
	 * Whether such a parser gets to see what it would of a {@code @Bean} method: a
	 * definition with no class and no values.
	 */
	private final boolean asIfConverted;

	private final transient Set<String> convertible = new HashSet<>();

	private final transient Map<Item, List<BeanDefinition>> blanks = new HashMap<>();

	private transient @Nullable Item current;

	Registry(boolean asIfConverted) {
		this.asIfConverted = asIfConverted;
	}

	void fileUnder(@Nullable Item item) {
		this.current = item;
	}

	@Override
	public void registerBeanDefinition(String name, BeanDefinition definition) {
		Item item = Objects.requireNonNull(this.current);
		item.definitions().put(name, definition);
		if (item.definesBeans()) {
			this.convertible.add(name);
		}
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
		if (this.current != null && !this.current.definesBeans()) {
			this.current.namesSought().add(name);
		}
		return super.containsBeanDefinition(name);
	}

	@Override
	public BeanDefinition getBeanDefinition(String name) {
		Item reader = this.current;
		// A scan only checks that the name of a component is free.
		if (reader == null || !this.convertible.contains(name) || reader.definesBeans()
				|| reader.tag().equals("context:component-scan")) {
			return super.getBeanDefinition(name);
		}
		reader.definitionsRead().add(name);
		if (!this.asIfConverted) {
			return super.getBeanDefinition(name);
		}
		BeanDefinition blank = new RootBeanDefinition();
		this.blanks.computeIfAbsent(reader, (key) -> new ArrayList<>()).add(blank);
		return blank;
	}

	/** Whether the element's parser changed one of the blank definitions that it saw. */
	boolean hasEdited(Item reader) {
		return !this.blanks.getOrDefault(reader, List.of()).stream().allMatch(new RootBeanDefinition()::equals);
	}

	RootBeanDefinition merge(String name, BeanDefinition definition) {
		// Spring caches by name, unless it takes the definition for an inner one.
		return getMergedBeanDefinition(name, definition, new RootBeanDefinition());
	}

}
