package dev.beanwright.convert.translate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import javax.sql.DataSource;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Callbacks;
import dev.beanwright.convert.spring.Classes;

/**
 * Where the order of registration can be seen. Two elements that share a key must keep
 * their order: it decides how beans of one type are listed, which of two with one name
 * wins, and when callbacks run.
 */
final class Order {

	private static final String CALLBACKS = "(callbacks)";

	private static final String DATABASE = "(database)";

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

	/** Those that can reach a database, if one of them may be there to prepare it. */
	private final Set<Defined> databaseUsers;

	Order(Knowledge known) {
		this.known = known;
		this.databaseUsers = databaseUsers(known);
		known.dependencies().reach(known.surroundings().ofType(BeanFactoryPostProcessor.class), this.early);
		known.dependencies().reach(known.surroundings().ofType(BeanPostProcessor.class), this.early);
		this.first.addAll(this.early);
		Stream
			.of(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME,
					AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME,
					ConfigurableApplicationContext.CONVERSION_SERVICE_BEAN_NAME)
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
			// Another namespace's beans may find their database in ways that no
			// definition shows.
			if (usesDatabase(item) || (!this.databaseUsers.isEmpty() && item.tag().contains(":") && !item.definesBeans()
					&& !item.tag().startsWith("context:"))) {
				own.add(DATABASE);
			}
			this.keys.put(item, own);
		}
	}

	// Spring's own classes and any constructor may read a table, with no callback to tell
	// of it.
	private static Set<Defined> databaseUsers(Knowledge known) {
		List<Defined> sources = known.surroundings().ofType(DataSource.class);
		Set<Defined> users = known.dependencies().withUsers(sources);
		sources.forEach(users::remove);
		known.catalogue()
			.beans()
			.filter((bean) -> Classes.is(known.surroundings().classOf(bean), Callbacks.DATABASE_INITIALIZER))
			.forEach(users::add);
		return users.stream()
			.anyMatch((bean) -> !Application.defines(bean.definition()) && known.dependencies().hasCallbacks(bean))
					? users : Set.of();
	}

	private boolean usesDatabase(Item item) {
		return this.known.catalogue().of(item).stream().anyMatch(this.databaseUsers::contains);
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
		if (usesDatabase(scan)) {
			own.add(DATABASE);
		}
		return own;
	}

	/** Whether it is, or is needed by, a post-processor. */
	boolean isEarly(Item item) {
		return this.known.catalogue().of(item).stream().anyMatch(this.early::contains);
	}

}
