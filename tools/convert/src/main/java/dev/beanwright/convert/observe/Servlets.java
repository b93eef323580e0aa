package dev.beanwright.convert.observe;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.spring.Classes;

/**
 * Lets Spring MVC start with no server, and says what it would route. It goes by
 * reflection, since the servlet API has one package for Spring 5 and another since.
 */
final class Servlets {

	private static final String MVC = "org.springframework.web.servlet.";

	private Servlets() {
	}

	static boolean areNeeded(BeanDefinitionRegistry registry) {
		return Stream.of(registry.getBeanDefinitionNames())
			.map((name) -> registry.getBeanDefinition(name).getBeanClassName())
			.anyMatch((name) -> name != null && name.startsWith(MVC));
	}

	static GenericApplicationContext context(DefaultListableBeanFactory factory, ClassLoader loader) {
		try {
			Class<?> type = loader.loadClass("org.springframework.web.context.support.GenericWebApplicationContext");
			GenericApplicationContext context = (GenericApplicationContext) type
				.getConstructor(DefaultListableBeanFactory.class)
				.newInstance(factory);
			Class<?> api = type.getMethod("getServletContext").getReturnType();
			type.getMethod("setServletContext", api).invoke(context, empty(api));
			// With no server there is no web root, so the class path stands in for it.
			context.setResourceLoader(new PathMatchingResourcePatternResolver(loader));
			return context;
		}
		catch (ReflectiveOperationException | LinkageError ex) {
			throw new CannotRunException("The XML uses Spring MVC, which needs spring-webmvc and the servlet API on "
					+ "the class path. Missing: " + ex.getMessage(), ex);
		}
	}

	private static Object empty(Class<?> api) {
		return Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] { api },
				(proxy, method, args) -> switch (method.getName()) {
					case "equals" -> System.identityHashCode(proxy) == System.identityHashCode(args[0]);
					case "toString", "getContextPath" -> "";
					case "getNamedDispatcher" -> empty(method.getReturnType());
					case "getInitParameterNames", "getAttributeNames" -> Collections.emptyEnumeration();
					default -> (method.getReturnType() != int.class) ? null : 0;
				});
	}

	/** The routes and message converters, as beans of their own for the comparison. */
	static Map<String, Object> describe(DefaultListableBeanFactory factory) {
		Map<String, Object> routes = new TreeMap<>();
		List<String> converters = new ArrayList<>();
		for (String name : factory.getSingletonNames()) {
			Object bean = Objects.requireNonNullElse(factory.getSingleton(name), "");
			if (Classes.is(bean.getClass(), MVC + "handler.AbstractHandlerMethodMapping")) {
				routes.putAll(handlerMethods(bean));
			}
			else if (Classes.is(bean.getClass(), MVC + "handler.AbstractUrlHandlerMapping")) {
				((Map<?, ?>) get(bean, "handlerMap"))
					.forEach((path, handler) -> routes.merge(path.toString(), route(handler), List::of));
			}
			else if (Classes.is(bean.getClass(), MVC + "mvc.method.annotation.RequestMappingHandlerAdapter")) {
				((List<?>) get(bean, "messageConverters"))
					.forEach((converter) -> converters.add(converter.getClass().getSimpleName()));
			}
		}
		return Map.of("(routes)", routes, "(message converters)", converters.toString());
	}

	static Map<String, String> handlerMethods(Object handlerMapping) {
		Map<String, String> methods = new TreeMap<>();
		((Map<?, ?>) get(handlerMapping, "handlerMethods"))
			.forEach((mapping, method) -> methods.put(mapping.toString(), method.toString()));
		return methods;
	}

	private static String route(Object handler) {
		BeanWrapper wrapper = new BeanWrapperImpl(handler);
		return HeapReader.name(handler.getClass()) + Stream.of("viewName", "statusCode", "locations", "cacheSeconds")
			.filter(wrapper::isReadableProperty)
			.map((property) -> " " + property + "=" + wrapper.getPropertyValue(property))
			.collect(Collectors.joining());
	}

	private static Object get(Object bean, String property) {
		return Objects.requireNonNull(new BeanWrapperImpl(bean).getPropertyValue(property));
	}

}
