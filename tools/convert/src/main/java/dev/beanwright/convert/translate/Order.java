package dev.beanwright.convert.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;

import dev.beanwright.convert.read.Item;

/**
 * Where the order of registration can be seen. Two elements that share a key must keep
 * their order: it decides how beans of one type are listed, which of two with one name
 * wins, and when callbacks run.
 */
final class Order {

	private static final String CALLBACKS = "(callbacks)";

	/** Nobody asks for all the beans of these types. */
	private static final Pattern MARKER = Pattern
		.compile("java\\.lang\\.(Object|Record|Enum|Comparable|Cloneable|AutoCloseable"
				+ "|constant\\..*)|java\\.io\\.(Serializable|Closeable)|org\\.springframework\\..*(Aware|Ordered|InitializingBean"
				+ "|DisposableBean|\\.FactoryBean)");

	private final Knowledge known;

	private final Map<Item, Set<String>> keys = new HashMap<>();

	private final Set<Defined> early = new HashSet<>();

	/** Those that are created before the turn of the first ordinary singleton. */
	private final Set<Defined> first = new HashSet<>();

	Order(Knowledge known) {
		this.known = known;
		known.dependencies().reach(known.surroundings().ofType(BeanFactoryPostProcessor.class), this.early);
		known.dependencies().reach(known.surroundings().ofType(BeanPostProcessor.class), this.early);
		this.first.addAll(this.early);
		Stream.of("messageSource", "applicationEventMulticaster", "conversionService")
			.forEach((name) -> known.dependencies().reach(known.catalogue().named(name), this.first));
		Set<Defined> started = new HashSet<>(this.first);
		for (Item item : known.catalogue().items()) {
			Set<String> own = new HashSet<>();
			item.aliases().keySet().forEach((alias) -> own.add("name " + alias));
			item.namesSought().forEach((name) -> own.add("name " + name));
			for (Defined bean : known.catalogue().of(item)) {
				own.add("name " + bean.generatedStem().orElse(bean.name()));
				own.addAll(types(bean));
			}
			if (runsCallbacks(item, started)) {
				own.add(CALLBACKS);
			}
			this.keys.put(item, own);
		}
	}

	private List<String> types(Defined bean) {
		return this.known.surroundings()
			.typesOf(bean)
			.stream()
			.map(Class::getName)
			.filter((name) -> !bean.definition().isAbstract() && !MARKER.matcher(name).matches())
			.toList();
	}

	private boolean runsCallbacks(Item item, Set<Defined> started) {
		List<Defined> eager = this.known.catalogue().of(item).stream().filter((bean) -> {
			AbstractBeanDefinition definition = this.known.catalogue().effective(bean.definition());
			return !definition.isAbstract() && definition.isSingleton() && !definition.isLazyInit();
		}).toList();
		return this.known.dependencies()
			.reach(eager, started)
			.stream()
			.anyMatch(this.known.dependencies()::hasCallbacks);
	}

	Set<String> keys(Item item) {
		return this.keys.getOrDefault(item, Set.of());
	}

	/**
	 * The keys of a scan's components, were they to be registered before all but these
	 * scans.
	 */
	Set<String> keysIfFirst(Item scan, List<Item> earlierScans) {
		Set<Defined> started = new HashSet<>(this.first);
		earlierScans.stream()
			.filter((earlier) -> earlier.isLoadedWith(scan))
			.forEach((earlier) -> runsCallbacks(earlier, started));
		Set<String> own = new HashSet<>();
		this.known.catalogue().of(scan).stream().filter(Defined::isScanned).forEach((bean) -> own.addAll(types(bean)));
		if (runsCallbacks(scan, started)) {
			own.add(CALLBACKS);
		}
		return own;
	}

	/** Whether it is, or is needed by, a post-processor. */
	boolean isEarly(Item item) {
		return this.known.catalogue().of(item).stream().anyMatch(this.early::contains);
	}

}
