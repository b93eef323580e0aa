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
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.FactoryBean;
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

	@Override
	protected Object initializeBean(String name, Object bean, @Nullable RootBeanDefinition definition) {
		Object result = super.initializeBean(name, bean, definition);
		if (definition == null) {
			return result;
		}
		Class<?> type = ClassUtils.getUserClass(bean);
		this.types.put(name, type);
		this.counts.merge(name, 1, Integer::sum);
		// Spring's own factory beans are judged by what they make.
		if (!(bean instanceof FactoryBean && Classes.isSprings(type))) {
			this.calls.add(call(true, name, type, definition.getExternallyManagedInitMethods(),
					Callbacks.atStart(type, definition)));
			this.dueAtClose.put(name, call(false, name, type, definition.getExternallyManagedDestroyMethods(),
					Callbacks.atClose(type, definition)));
		}
		return result;
	}

	private static Call call(boolean atStart, String name, Class<?> type, Set<String> annotated, Set<String> others) {
		List<String> methods = Stream.concat(annotated.stream().map(StringUtils::unqualify).sorted(), others.stream())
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
