package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.read.XmlContext;

/**
 * Every definition of the context, by name.
 */
final class Catalogue {

	private final XmlContext xml;

	private final @Nullable Application application;

	private final ClassLoader loader;

	private final List<Item> items = new ArrayList<>();

	private final Map<Item, List<Defined>> byItem = new HashMap<>();

	private final Map<String, List<Defined>> byName = new HashMap<>();

	private final Set<String> aliases = new HashSet<>();

	private final IdentityHashMap<BeanDefinition, RootBeanDefinition> merged = new IdentityHashMap<>();

	Catalogue(XmlContext xml, @Nullable Application application, ClassLoader loader) {
		this.application = application;
		this.xml = xml;
		this.loader = loader;
		Map<String, Item> firstAt = new HashMap<>();
		for (Item item : xml.items()) {
			Item first = firstAt.putIfAbsent(item.place() + item + item.definitions().keySet(), item);
			if (first == null || !repeats(item, first)) {
				add(item);
			}
		}
		// A definition in XML beats a scanned one of the same name.
		this.byName.values()
			.stream()
			.filter((all) -> all.stream().anyMatch((one) -> !one.isScanned() && one.item().profiles().isEmpty()))
			.forEach((all) -> all.removeIf(Defined::isScanned));
		if (this.items.stream().noneMatch(Item::importsByPlaceholder)) {
			dropReplaced();
		}
		neighbours().forEach((bean) -> this.byName.computeIfAbsent(bean.name(), (key) -> new ArrayList<>()).add(bean));
	}

	/** The Boot application that imports the XML, if one does. */
	Optional<Application> application() {
		return Optional.ofNullable(this.application);
	}

	/** The beans that the application defines beside the XML. */
	Stream<Defined> neighbours() {
		return application().stream().flatMap((one) -> one.beans().stream());
	}

	Stream<Defined> beansAndNeighbours() {
		return Stream.concat(beans(), neighbours());
	}

	// Of the definitions of one name, Spring keeps the last, in the place of the first.
	private void dropReplaced() {
		Set<String> read = new HashSet<>();
		this.items.forEach((item) -> read.addAll(item.definitionsRead()));
		Map<Item, List<Item>> atPlace = new HashMap<>();
		this.byName.forEach((name, all) -> {
			List<Item> definers = all.stream().map(Defined::item).toList();
			if (all.size() > 1 && !read.contains(name) && onlyReplace(definers)) {
				definers.forEach((item) -> atPlace.put(item, item.equals(definers.get(0)) ? definers : List.of()));
				List<Defined> replaced = all.subList(0, all.size() - 1);
				replaced.forEach((bean) -> this.byItem.remove(bean.item()));
				replaced.clear();
			}
		});
		List<Item> written = List.copyOf(this.items);
		this.items.clear();
		written.forEach((item) -> this.items.addAll(atPlace.getOrDefault(item, List.of(item))));
	}

	// An alias or a second definition would outlive the replacement.
	private static boolean onlyReplace(List<Item> definers) {
		Item last = definers.get(definers.size() - 1);
		return definers.stream()
			.allMatch((item) -> item.definesBeans() && item.definitions().size() == 1
					&& item.profiles().equals(last.profiles())
					&& last.aliases().keySet().containsAll(item.aliases().keySet()));
	}

	boolean isReplaced(Item item) {
		return !this.byItem.containsKey(item);
	}

	// A file that is imported twice only replaces its beans with themselves.
	private boolean repeats(Item item, Item first) {
		return !item.element().getOwnerDocument().isSameNode(first.element().getOwnerDocument())
				&& first.isLoadedWith(item)
				&& item.definitions()
					.keySet()
					.stream()
					.allMatch((name) -> this.byName.getOrDefault(name, List.of()).size() == 1);
	}

	private void add(Item item) {
		this.items.add(item);
		this.aliases.addAll(item.aliases().keySet());
		List<Defined> beans = new ArrayList<>();
		item.definitions().forEach((name, definition) -> beans.add(new Defined(name, item, definition)));
		this.byItem.put(item, beans);
		beans.forEach((bean) -> this.byName.computeIfAbsent(bean.name(), (key) -> new ArrayList<>()).add(bean));
	}

	List<Item> items() {
		return this.items;
	}

	List<Defined> of(Item item) {
		return this.byItem.getOrDefault(item, List.of());
	}

	/** Those of the XML that make a bean, in the order of registration. */
	Stream<Defined> beans() {
		return this.items.stream()
			.flatMap((item) -> of(item).stream())
			.filter((bean) -> !bean.definition().isAbstract());
	}

	/** The definitions that a name or an alias may stand for, in any profile. */
	List<Defined> named(String name) {
		return this.byName.getOrDefault(canonicalName(name), List.of());
	}

	String canonicalName(String name) {
		String inXml = this.xml.canonicalName(BeanFactoryUtils.transformedBeanName(name));
		return (this.application != null && !isDefined(inXml)) ? this.application.canonicalName(inXml) : inXml;
	}

	boolean isDefined(String name) {
		return this.byName.containsKey(name);
	}

	boolean isInUse(String name) {
		return this.aliases.contains(name) || !named(name).isEmpty();
	}

	/** The definition with what it takes from its parents. */
	RootBeanDefinition merged(BeanDefinition definition) {
		RootBeanDefinition result = this.merged.get(definition);
		if (result == null) {
			Set<String> seen = new HashSet<>();
			for (String name = definition.getParentName(); name != null;) {
				List<Defined> parents = named(name);
				MustStay.when(parents.isEmpty(), "Its parent '" + name + "' is not in these files.");
				MustStay.when(parents.size() > 1, "Its parent '" + name + "' has more than one definition.");
				MustStay.when(!seen.add(name), "Its parents form a loop.");
				name = parents.get(0).definition().getParentName();
			}
			try {
				result = this.xml.merge("(any)", definition);
			}
			catch (BeansException | IllegalArgumentException | IllegalStateException ex) {
				throw new MustStay("Spring cannot merge it with its parent: " + ex.getMessage());
			}
			this.merged.put(definition, result);
		}
		return result;
	}

	/** The definition's parent, that one's parent and so on, as far as they are known. */
	Set<Defined> parents(BeanDefinition definition) {
		Set<Defined> parents = new LinkedHashSet<>();
		for (String name = definition.getParentName(); name != null && parents.addAll(named(name));) {
			name = named(name).get(0).definition().getParentName();
		}
		return parents;
	}

	/**
	 * Like {@link #merged}, but for a rough look: one that cannot be merged is as
	 * written.
	 */
	AbstractBeanDefinition effective(BeanDefinition definition) {
		try {
			return merged(definition);
		}
		catch (MustStay ex) {
			return (definition instanceof AbstractBeanDefinition own) ? own : new RootBeanDefinition();
		}
	}

	Class<?> load(String className) {
		MustStay.when(Texts.isDynamic(className), "The class " + className + " is not known until the start.");
		try {
			return ClassUtils.forName(className, this.loader);
		}
		catch (ClassNotFoundException ex) {
			throw new MustStay(className + " is not on the class path.");
		}
		catch (LinkageError ex) {
			throw new MustStay(className + " cannot be loaded: " + ex);
		}
	}

	boolean isPresent(String className) {
		return this.loader.getResource(className.replace('.', '/') + ".class") != null
				|| ClassUtils.isPresent(className, this.loader);
	}

	ClassLoader loader() {
		return this.loader;
	}

}
