package dev.beanwright.convert.observe;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;

import javax.sql.DataSource;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.observe.Observation.Call;
import dev.beanwright.convert.spring.Callbacks;
import dev.beanwright.convert.spring.Classes;

/**
 * A bean factory that notes each object it initialises and destroys, inner beans
 * included.
 */
final class RecordingBeanFactory extends DefaultListableBeanFactory {

	private final transient Queue<Call> calls = new ConcurrentLinkedQueue<>();

	private final transient Map<String, Call> dueAtClose = new ConcurrentHashMap<>();

	private final transient Map<String, Class<?>> types = new ConcurrentHashMap<>();

	private final transient Map<String, String> outerBeans = new ConcurrentHashMap<>();

	private final transient Map<String, Integer> counts = new ConcurrentHashMap<>();

	private final transient Map<String, Object> unfinished = new ConcurrentHashMap<>();

	private final transient Map<String, Integer> initializersBefore = new ConcurrentHashMap<>();

	private final transient AtomicInteger initializers = new AtomicInteger();

	private final transient Set<String> replaced = ConcurrentHashMap.newKeySet();

	@Override
	public void registerBeanDefinition(String name, BeanDefinition definition) {
		if (containsBeanDefinition(name)) {
			this.replaced.add(name);
		}
		super.registerBeanDefinition(name, definition);
	}

	@Override
	protected Object initializeBean(String name, Object bean, @Nullable RootBeanDefinition definition) {
		this.unfinished.put(name, bean);
		this.initializersBefore.putIfAbsent(name, this.initializers.get());
		Object result = super.initializeBean(name, bean, definition);
		this.unfinished.remove(name);
		if (definition == null) {
			return result;
		}
		Class<?> type = ClassUtils.getUserClass(bean);
		this.types.put(name, type);
		this.counts.merge(name, 1, Integer::sum);
		if (Classes.is(type, Callbacks.DATABASE_INITIALIZER)) {
			this.initializers.incrementAndGet();
		}
		// Spring's own factory beans are judged by what they make.
		if (!(bean instanceof FactoryBean && Classes.isSprings(type))) {
			this.calls.add(call(true, name, type, annotated(definition, "externallyManagedInitMethods"),
					Callbacks.atStart(type, definition)));
			this.dueAtClose.put(name, call(false, name, type, annotated(definition, "externallyManagedDestroyMethods"),
					Callbacks.atClose(type, definition)));
		}
		return result;
	}

	// These fields have had getters only since Spring 5.3.11.
	private static Stream<String> annotated(RootBeanDefinition definition, String field) {
		return (new DirectFieldAccessor(definition).getPropertyValue(field) instanceof Set<?> methods)
				? methods.stream().map(String::valueOf) : Stream.empty();
	}

	private static Call call(boolean atStart, String name, Class<?> type, Stream<String> annotated,
			Set<String> others) {
		List<String> methods = Stream.concat(annotated.map(StringUtils::unqualify).sorted(), others.stream())
			.distinct()
			.toList();
		return new Call(atStart, name, HeapReader.name(type), methods, Callbacks.orderMatters(type));
	}

	@Override
	public void registerDisposableBean(String name, DisposableBean bean) {
		Call call = this.dueAtClose.get(name);
		super.registerDisposableBean(name, () -> {
			Optional.ofNullable(call).ifPresent(this.calls::add);
			bean.destroy();
		});
	}

	@Override
	public void registerContainedBean(String inner, String outer) {
		this.outerBeans.put(inner, outer);
		super.registerContainedBean(inner, outer);
	}

	/** Leaves out some beans, and their inner beans with them. */
	List<Call> calls(Predicate<String> leftOut) {
		return this.calls.stream()
			.filter((call) -> !call.methods().isEmpty()
					&& Stream.iterate(call.bean(), Objects::nonNull, this.outerBeans::get)
						.limit(this.outerBeans.size() + 1L)
						.noneMatch(leftOut))
			.toList();
	}

	@Nullable Class<?> createdType(String name) {
		return this.types.get(name);
	}

	/** The object, with all its values set, whose initialisation failed. */
	Optional<Object> unfinished(String name) {
		return Optional.ofNullable(this.unfinished.get(name));
	}

	/** The singleton and what it has made as a factory, without creating either. */
	Stream<Object> existing(String name) {
		return Stream.concat(Stream.ofNullable(getSingleton(name)),
				Stream.ofNullable(getCachedObjectForFactoryBean(name)));
	}

	/**
	 * For a bean that holds a data source, how many database initializers ran before it.
	 */
	Optional<Integer> initializersBefore(String name) {
		return Optional.ofNullable(this.initializersBefore.get(name))
			.filter((count) -> this.initializers.get() > 0 && usesDatabase(name, new HashSet<>()));
	}

	private boolean usesDatabase(String name, Set<String> seen) {
		return Stream.of(getDependenciesForBean(name))
			.filter(seen::add)
			.anyMatch((other) -> existing(other).anyMatch(DataSource.class::isInstance) || usesDatabase(other, seen));
	}

	Set<String> replacedNames() {
		return this.replaced;
	}

	int createdCount(String name) {
		return this.counts.getOrDefault(name, 0);
	}

	Set<String> innerTypes() {
		Set<String> inner = new HashSet<>();
		this.types.forEach((name, type) -> {
			if (!containsBeanDefinition(name)) {
				inner.add(HeapReader.name(type));
			}
		});
		return inner;
	}

}
