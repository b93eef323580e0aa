package dev.beanwright.wiring.instance;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.util.ReflectionUtils;

import dev.beanwright.wiring.recording.DefinedBean;

/**
 * The callbacks that the container calls on a bean, in their order.
 */
public final class LifecycleMethods {

	private LifecycleMethods() {
	}

	public static List<String> init(DefinedBean bean) {
		Set<String> names = annotated(bean.type(), "jakarta.annotation.PostConstruct");
		if (is(bean.type(), InitializingBean.class)) {
			names.add("afterPropertiesSet");
		}
		Stream.ofNullable(bean.merged().getInitMethodNames()).flatMap(Stream::of).forEach(names::add);
		names.remove("");
		return List.copyOf(names);
	}

	public static List<String> destroy(DefinedBean bean) {
		if (bean.merged().isPrototype()) {
			return List.of();
		}
		Class<?> type = bean.type();
		Set<String> names = annotated(type, "jakarta.annotation.PreDestroy");
		boolean disposable = is(type, DisposableBean.class);
		if (disposable) {
			names.add("destroy");
		}
		String[] declared = bean.merged().getDestroyMethodNames();
		if (declared == null && !disposable && is(type, AutoCloseable.class)) {
			names.add("close");
		}
		Stream.ofNullable(declared).flatMap(Stream::of).forEach(names::add);
		if (names.remove(AbstractBeanDefinition.INFER_METHOD) && !disposable) {
			methods(type)
				.filter((method) -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 0)
				.map(Method::getName)
				.filter(Set.of("close", "shutdown")::contains)
				.min(Comparator.naturalOrder())
				.ifPresent(names::add);
		}
		names.remove("");
		return List.copyOf(names);
	}

	private static boolean is(@Nullable Class<?> type, Class<?> callback) {
		return type != null && callback.isAssignableFrom(type);
	}

	private static Set<String> annotated(@Nullable Class<?> type, String annotation) {
		return methods(type)
			.filter((method) -> Stream.of(method.getAnnotations())
				.anyMatch((each) -> each.annotationType().getName().equals(annotation)))
			.map(Method::getName)
			.sorted()
			.collect(Collectors.toCollection(LinkedHashSet::new));
	}

	static Stream<Method> methods(@Nullable Class<?> type) {
		try {
			return (type != null) ? Stream.of(ReflectionUtils.getAllDeclaredMethods(type)) : Stream.empty();
		}
		catch (IllegalStateException ex) {
			// A signature mentions a class that is not on the classpath.
			return Stream.empty();
		}
	}

}
