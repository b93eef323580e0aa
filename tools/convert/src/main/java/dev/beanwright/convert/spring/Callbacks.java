package dev.beanwright.convert.spring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The methods that Spring calls on a bean because of its interfaces and its definition.
 */
public final class Callbacks {

	public static final String DATABASE_INITIALIZER = "org.springframework.jdbc.datasource.init.DataSourceInitializer";

	private static final List<String> ACTING = List.of(DATABASE_INITIALIZER,
			"org.springframework.beans.factory.config.MethodInvokingBean");

	private Callbacks() {
	}

	public static Set<String> atStart(Class<?> type, AbstractBeanDefinition definition) {
		Set<String> methods = new LinkedHashSet<>();
		if (InitializingBean.class.isAssignableFrom(type)) {
			methods.add("afterPropertiesSet");
		}
		String named = definition.getInitMethodName();
		if (named != null && has(type, named)) {
			methods.add(named);
		}
		return methods;
	}

	public static Set<String> atClose(Class<?> type, AbstractBeanDefinition definition) {
		Set<String> methods = new LinkedHashSet<>();
		String named = definition.getDestroyMethodName();
		boolean inferring = AbstractBeanDefinition.INFER_METHOD.equals(named);
		if (DisposableBean.class.isAssignableFrom(type)) {
			methods.add("destroy");
		}
		else if (inferring || (named == null && AutoCloseable.class.isAssignableFrom(type))) {
			inferred(type).ifPresent(methods::add);
		}
		if (named != null && has(type, named)) {
			methods.add(named);
		}
		return methods;
	}

	/** The method that {@code @Bean} calls at close without being asked. */
	public static Optional<String> inferred(Class<?> type) {
		return Stream.of("close", "shutdown")
			.filter((name) -> !DisposableBean.class.isAssignableFrom(type) && ClassUtils.hasMethod(type, name))
			.findFirst();
	}

	/** Whether it has a method that can be a callback: Spring passes true to a flag. */
	public static boolean has(Class<?> type, String name) {
		return ReflectionUtils.findMethod(type, name) != null || ClassUtils.hasMethod(type, name)
				|| ReflectionUtils.findMethod(type, name, boolean.class) != null;
	}

	/**
	 * Whether it can matter when its callbacks run, beside those of unrelated beans. With
	 * few exceptions, Spring's own classes only check and prepare themselves.
	 */
	public static boolean orderMatters(Class<?> type) {
		return !Classes.isSprings(type) || ACTING.stream().anyMatch((name) -> Classes.is(type, name));
	}

}
