package dev.beanwright.conventions.fix;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ClassUtils;

import dev.beanwright.conventions.Changes;
import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.rule.Rule;

/**
 * Keeps applications in two copies, fixes one, and starts both.
 */
final class BeforeAndAfter implements AutoCloseable {

	/** Each object remembers what it was given, and that it was made. */
	private static final String DOMAIN = """
			class Part {
				static int made;
				final Object[] needs;
				Part(Object... needs) { this.needs = needs; made++; }
			}
			class Loans extends Part { Loans(Object... needs) { super(needs); } }
			class Shelf extends Part { Shelf(Object... needs) { super(needs); } }
			class Desk extends Part { Desk(Object... needs) { super(needs); } }
			class Kiosk extends Part { Kiosk(Object... needs) { super(needs); } }
			@Configuration(proxyBeanMethods = false) @ComponentScan class LibraryConfig {
				public static void main(String[] args) { new AnnotationConfigApplicationContext(LibraryConfig.class); }
			}
			""";

	private final Path folder;

	private final Map<String, URLClassLoader> classes = new HashMap<>();

	BeforeAndAfter(Path folder) {
		this.folder = folder;
	}

	/** Adds an application, whose files are in the package of its name. */
	void add(String name, Map<String, String> files) {
		for (String copy : List.of("before", "after")) {
			Fixtures.write(root(copy, name).resolve("Domain.java"), Fixtures.java(name, DOMAIN));
			files.forEach((path, text) -> Fixtures.write(root(copy, name).resolve(path),
					Fixtures.java(name, text.startsWith("package ") ? text : "\n" + text)));
		}
	}

	Changes fix(String name, List<Rule> rules) {
		Changes changes = new Checker(root("after", name)).preset(Preset.STRICT).fix(rules);
		changes.write();
		return changes;
	}

	/** A file after the fix, without the line of its package and imports. */
	String fixed(String name, String path) throws IOException {
		return Files.readString(root("after", name).resolve(path)).replaceFirst(".*\n", "");
	}

	void compile() throws IOException {
		for (String copy : List.of("before", "after")) {
			this.classes.put(copy,
					Fixtures.compile(this.folder.resolve(copy), this.folder.resolve(copy + "-classes"), true));
		}
	}

	/**
	 * The beans' names and aliases, when each is made, what it holds, and how many
	 * objects there are.
	 */
	List<String> start(String copy, String name) {
		ClassLoader loader = this.classes.get(copy);
		Class<?> part = ClassUtils.resolveClassName(name + ".Part", loader);
		try (ConfigurableApplicationContext context = Fixtures.start(loader, name, List.of())) {
			ConfigurableListableBeanFactory factory = context.getBeanFactory();
			List<String> beans = Stream.of(factory.getBeanDefinitionNames())
				.filter((bean) -> !bean.contains("Config") && !bean.startsWith("org."))
				.sorted()
				.toList();
			List<String> lines = new ArrayList<>(
					List.of("made at the start: " + ReflectionTestUtils.getField(part, "made")));
			beans.forEach((bean) -> lines.add(bean + new TreeSet<>(List.of(factory.getAliases(bean)))
					+ (factory.containsSingleton(bean) ? " eager" : " not yet")));
			Map<Object, String> seen = new IdentityHashMap<>();
			beans.stream().filter(factory::isSingleton).forEach((bean) -> seen.put(factory.getBean(bean), bean));
			beans.stream()
				.filter((bean) -> part.isInstance(factory.getBean(bean)))
				.forEach((bean) -> lines.add(bean + " has "
						+ describe(ReflectionTestUtils.getField(factory.getBean(bean), "needs"), part, seen)));
			lines.add("made in all: " + ReflectionTestUtils.getField(part, "made"));
			return lines;
		}
	}

	private static String describe(Object value, Class<?> part, Map<Object, String> seen) {
		if (seen.containsKey(value)) {
			return seen.get(value);
		}
		if (value instanceof Object[] array) {
			return describe(Arrays.asList(array), part, seen);
		}
		if (value instanceof Collection<?> items) {
			return items.stream().map((item) -> describe(item, part, seen)).toList().toString();
		}
		if (value instanceof Supplier<?> later) {
			return describe(later.get(), part, seen);
		}
		if (part.isInstance(value)) {
			seen.put(value, "other" + seen.size());
			return seen.get(value) + describe(ReflectionTestUtils.getField(value, "needs"), part, seen);
		}
		return String.valueOf(value);
	}

	private Path root(String copy, String name) {
		return this.folder.resolve(copy).resolve(name);
	}

	@Override
	public void close() throws IOException {
		for (URLClassLoader loader : this.classes.values()) {
			loader.close();
		}
	}

}
