package dev.beanwright.convert.sample;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

import javax.sql.DataSource;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import org.apache.commons.pool2.BasePooledObjectFactory;
import org.apache.commons.pool2.PooledObject;
import org.apache.commons.pool2.impl.DefaultPooledObject;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.SimpleThreadScope;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/**
 * The classes that the tests' XML wires. The XML writes {@code ~Till} for one of them.
 */
public final class Shop {

	private Shop() {
	}

	public interface Stock {

		String name();

	}

	public static class Store implements Stock {

		private final String name;

		public Store() {
			this("main");
		}

		public Store(String name) {
			this.name = name;
		}

		@Override
		public String name() {
			return this.name;
		}

	}

	/** Takes a value of every kind. */
	public static class Till {

		private final List<String> events = new ArrayList<>();

		private String label;

		private String password;

		private int count;

		private Stock stock;

		private Stock spare;

		private Till partner;

		private Object anything;

		private List<Integer> numbers;

		private List<Stock> stocks;

		private Set<String> tags;

		private Map<String, Double> prices;

		private Properties settings;

		private String[] names;

		private Class<?> type;

		private TimeUnit unit;

		private Store store;

		public void setLabel(String label) {
			this.label = label;
		}

		public void setPassword(String password) {
			this.password = password;
		}

		public void setCount(int count) {
			this.count = count;
		}

		public void setStock(Stock stock) {
			this.stock = stock;
		}

		public void setSpare(Stock spare) {
			this.spare = spare;
		}

		public void setPartner(Till partner) {
			this.partner = partner;
		}

		public void setAnything(Object anything) {
			this.anything = anything;
		}

		public void setNumbers(List<Integer> numbers) {
			this.numbers = numbers;
		}

		public void setStocks(List<Stock> stocks) {
			this.stocks = stocks;
		}

		public void setTags(Set<String> tags) {
			this.tags = tags;
		}

		public void setPrices(Map<String, Double> prices) {
			this.prices = prices;
		}

		public void setSettings(Properties settings) {
			this.settings = settings;
		}

		public void setNames(String[] names) {
			this.names = names;
		}

		public void setType(Class<?> type) {
			this.type = type;
		}

		public void setUnit(TimeUnit unit) {
			this.unit = unit;
		}

		public void setStore(Store store) {
			this.store = store;
		}

		public void open() {
			this.events.add("open");
		}

		public void shut() {
			this.events.add("shut");
		}

	}

	public static class Counter {

		private Stock stock;

		private String label;

		public void setStock(Stock stock) {
			this.stock = stock;
		}

		public void setLabel(String label) {
			this.label = label;
		}

	}

	public static class Shelf {

		private Collection<? super Object> goods;

		private CopyOnWriteArraySet<Integer> queue;

		private SortedMap<String, Integer> index;

		public void setQueue(CopyOnWriteArraySet<Integer> queue) {
			this.queue = queue;
		}

		public void setIndex(SortedMap<String, Integer> index) {
			this.index = index;
		}

		public void setGoods(Collection<? super Object> goods) {
			this.goods = goods;
		}

	}

	/** Keeps what libraries keep of the JVM's chance: a hash, and reflection's order. */
	public static class Index {

		private final int hash;

		private final Method[] methods = Door.class.getMethods();

		public Index(int chance) {
			this.hash = chance;
			Collections.rotate(Arrays.asList(this.methods), chance);
		}

	}

	/** Files something under its own bean name, as Quartz does with a job. */
	public static class Job implements BeanNameAware {

		private final Set<Sign> keys = new HashSet<>();

		@Override
		public void setBeanName(String name) {
			this.keys.add(new Sign(name, "group"));
		}

	}

	public static class Trolleys extends BasePooledObjectFactory<Store> {

		@Override
		public Store create() {
			return new Store();
		}

		@Override
		public PooledObject<Store> wrap(Store store) {
			return new DefaultPooledObject<>(store);
		}

	}

	public record Sign(String text, Object detail) {

		public Sign(String text, int width, Stock stock) {
			this(text + width, stock);
		}

		public Sign(Stock stock) {
			this("", stock);
		}

	}

	/** Has a {@code close} that only {@code @Bean} calls unasked. */
	public static class Door {

		private boolean closed;

		public void close() {
			this.closed = true;
		}

	}

	public static class Safe extends Door implements AutoCloseable {

	}

	public interface Entrance {

	}

	public static class Gate extends Door implements Entrance {

	}

	public static class Wholesaler {

		private final Stock stock = new Store();

		private final Entrance entrance = new Gate();

		public Stock getStock() {
			return this.stock;
		}

		public Entrance getEntrance() {
			return this.entrance;
		}

		public static Stock of(String name) {
			return new Store(name);
		}

		public static Stock none() {
			return null;
		}

		public Door door() {
			return new Door();
		}

	}

	public static class StoreFactory implements FactoryBean<Store> {

		@Override
		public Store getObject() {
			return new Store("made");
		}

		@Override
		public Class<?> getObjectType() {
			return Store.class;
		}

	}

	public static class Annotated {

		private String label;

		private boolean ready;

		@Value("annotation")
		public void setLabel(String label) {
			this.label = label;
		}

		@PostConstruct
		void prepare() {
			this.ready = true;
		}

	}

	public static class Clerk {

		@Resource(name = "first")
		private Till till;

		private Till spare;

		public void setTill(Till till) {
			this.till = till;
		}

		@Autowired
		public void setSpare(Till spare) {
			this.spare = spare;
		}

	}

	@Configuration(proxyBeanMethods = false)
	public static class Branch {

		@Bean(initMethod = "open")
		public Till branchTill() {
			return new Till();
		}

	}

	public static class Relabeller implements BeanFactoryPostProcessor {

		@Override
		public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
			MutablePropertyValues values = factory.getBeanDefinition("till").getPropertyValues();
			values.add("label", "had " + values.size());
		}

	}

	/** Like Spring Batch's, it is never active at the start. */
	public static class StepScope extends SimpleThreadScope {

		@Override
		public Object get(String name, ObjectFactory<?> factory) {
			throw new IllegalStateException("No step is running.");
		}

	}

	/** Registers its routes in the given order, as reflection does in one of its own. */
	public static class Routes extends RequestMappingHandlerMapping {

		public Routes(String... paths) throws NoSuchMethodException {
			for (String path : paths) {
				registerMapping(RequestMappingInfo.paths(path).build(), new Door(), Door.class.getMethod("close"));
			}
		}

	}

	/** Needs its table at once, and has no callback that would tell of it. */
	public static class Accountant {

		public Accountant(DataSource dataSource) {
			new JdbcTemplate(dataSource).queryForList("select * from entry");
		}

	}

	public static class Noisy extends Counter {

		private final long started = System.nanoTime();

		private final UUID id = UUID.randomUUID();

	}

	/** A library's own hash table, in which a key has another slot at each start. */
	public static class Table extends Counter {

		private static final AtomicInteger STARTS = new AtomicInteger();

		private final String[] slots = new String[64];

		public Table() {
			this(STARTS.getAndIncrement() % 63);
		}

		public Table(int slot) {
			this.slots[slot] = "tea";
		}

	}

	public static class Ledger {

		@Transactional
		public void book() {
		}

		@Cacheable("totals")
		public int total() {
			return 0;
		}

		@Async
		public void archive() {
		}

	}

	@Aspect
	public static class Audit {

		@Before("execution(* book())")
		public void note() {
		}

	}

}
