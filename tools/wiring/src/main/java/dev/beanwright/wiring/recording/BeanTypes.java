package dev.beanwright.wiring.recording;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/**
 * The type of every bean that an injection could find, parent contexts included.
 */
public final class BeanTypes {

	private final Map<String, Class<?>> types = new LinkedHashMap<>();

	private final Map<Class<?>, List<String>> namesByType = new HashMap<>();

	public BeanTypes(ConfigurableListableBeanFactory factory) {
		BeanFactory level = factory;
		while (level instanceof ConfigurableListableBeanFactory listable) {
			listable.getBeanNamesIterator().forEachRemaining((name) -> add(listable, name));
			level = listable.getParentBeanFactory();
		}
	}

	private void add(ConfigurableListableBeanFactory factory, String name) {
		try {
			if (factory.containsBeanDefinition(name) && factory.getMergedBeanDefinition(name).isAbstract()) {
				return;
			}
			put(factory, name);
			if (factory.isFactoryBean(name)) {
				put(factory, BeanFactory.FACTORY_BEAN_PREFIX + name);
			}
		}
		catch (BeansException | LinkageError ex) {
			// A lazy definition may be broken. It is reported without a known type.
		}
	}

	private void put(BeanFactory factory, String name) {
		Class<?> type = factory.getType(name, false);
		if (type != null) {
			this.types.putIfAbsent(name, type);
		}
	}

	public @Nullable Class<?> of(String name) {
		return this.types.get(name);
	}

	/** Returns the classes of all beans, as their authors named them. */
	public Set<String> classNames() {
		return this.types.values()
			.stream()
			.map(ClassUtils::getUserClass)
			.map(Class::getName)
			.collect(Collectors.toSet());
	}

	public List<String> assignableTo(Class<?> type) {
		return this.namesByType.computeIfAbsent(type,
				(wanted) -> this.types.entrySet()
					.stream()
					.filter((entry) -> ClassUtils.isAssignable(wanted, entry.getValue()))
					.map(Map.Entry::getKey)
					.toList());
	}

}
