package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;

/**
 * The definitions that are loaded into one context.
 */
public final class Application {

	private final BuildModule module;

	private final Start start;

	private final List<Bean> beans;

	private final Set<XmlFile> xmlFiles;

	private final boolean closed;

	private final Map<String, List<Bean>> byName = new LinkedHashMap<>();

	private final Map<String, List<Bean>> bySimpleTypeName = new HashMap<>();

	private final Map<Type, List<Bean>> byType = new HashMap<>();

	private @Nullable List<Choice> choices;

	Application(BuildModule module, Start start, List<Bean> beans, Set<XmlFile> xmlFiles, boolean closed) {
		this.module = module;
		this.start = start;
		this.beans = beans;
		this.xmlFiles = xmlFiles;
		this.closed = closed;
		for (Bean bean : beans) {
			bean.names.forEach((name) -> this.byName.computeIfAbsent(name, (key) -> new ArrayList<>(1)).add(bean));
			bean.types.stream()
				.flatMap((type) -> type.supertypes().stream())
				.map(Type::simpleName)
				.distinct()
				.forEach((name) -> this.bySimpleTypeName.computeIfAbsent(name, (key) -> new ArrayList<>(1)).add(bean));
		}
	}

	public BuildModule module() {
		return this.module;
	}

	public boolean isBoot() {
		return this.start == Start.BOOT;
	}

	/**
	 * Whether code in the checkout starts it, so that it is no mere fragment of another.
	 */
	public boolean isWhole() {
		return this.start != Start.UNKNOWN;
	}

	/** Whether all its beans are known: no jar adds any. */
	public boolean isClosed() {
		return this.closed;
	}

	public List<Bean> beans() {
		return this.beans;
	}

	public Set<XmlFile> xmlFiles() {
		return this.xmlFiles;
	}

	public Set<String> names() {
		return this.byName.keySet();
	}

	public List<Bean> named(String name) {
		return this.byName.getOrDefault(name, List.of());
	}

	/** Whether it loads the same definition as this bean of another application. */
	boolean has(Bean bean) {
		return named(bean.name()).stream().anyMatch((own) -> own.site().equals(bean.site()));
	}

	/** The beans that are sure to fit the type. */
	public List<Bean> ofType(Type type) {
		return this.byType.computeIfAbsent(type,
				(key) -> this.bySimpleTypeName.getOrDefault(type.simpleName(), List.of())
					.stream()
					.filter((bean) -> bean.fits(type) == Match.YES)
					.toList());
	}

	public List<Choice> choices() {
		if (this.choices == null) {
			this.choices = this.beans.stream()
				.flatMap((bean) -> bean.points.stream()
					.flatMap((point) -> new Autowiring(this, bean, point).choices().stream()))
				.toList();
		}
		return this.choices;
	}

	enum Start {

		BOOT, PLAIN, UNKNOWN

	}

}
