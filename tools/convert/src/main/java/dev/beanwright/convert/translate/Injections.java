package dev.beanwright.convert.translate;

import java.beans.PropertyDescriptor;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.Aware;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.MessageSource;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.metrics.ApplicationStartup;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.spring.Classes;

/**
 * What Spring injects into a bean beyond the values of its definition.
 */
final class Injections {

	private static final Set<String> INJECTING = Set.of("Autowired", "Inject", "Value", "Resource", "EJB",
			"PersistenceContext", "PersistenceUnit");

	private static final Set<String> DEFERRED = Set.of("ObjectFactory", "ObjectProvider", "Provider");

	private Injections() {
	}

	static List<AccessibleObject> annotatedMembers(Class<?> type) {
		return Classes.members(type).stream().filter((member) -> Classes.isAnnotated(member, INJECTING)).toList();
	}

	/** The constructors among which annotation processing makes Spring autowire. */
	static List<Constructor<?>> chosenConstructors(Class<?> type) {
		List<Constructor<?>> all = Stream.of(type.getDeclaredConstructors())
			.filter((one) -> !one.isSynthetic())
			.toList();
		List<Constructor<?>> annotated = all.stream().filter((one) -> Classes.isAnnotated(one, INJECTING)).toList();
		if (annotated.isEmpty()) {
			return (all.size() == 1 && all.get(0).getParameterCount() > 0) ? all : List.of();
		}
		Autowired first = annotated.get(0).getAnnotation(Autowired.class);
		return (first == null || first.required()) ? annotated
				: all.stream().filter((one) -> annotated.contains(one) || one.getParameterCount() == 0).toList();
	}

	/** The setters that {@code autowire="byName"} or {@code "byType"} considers. */
	static List<PropertyDescriptor> autowiredProperties(Class<?> type, AbstractBeanDefinition definition) {
		int mode = definition.getAutowireMode();
		if (mode != AbstractBeanDefinition.AUTOWIRE_BY_NAME && mode != AbstractBeanDefinition.AUTOWIRE_BY_TYPE) {
			return List.of();
		}
		return Stream.of(BeanUtils.getPropertyDescriptors(type))
			.filter((property) -> property.getWriteMethod() != null && !isAwareSetter(property.getWriteMethod(), type)
					&& !definition.getPropertyValues().contains(property.getName())
					&& !BeanUtils.isSimpleProperty(property.getPropertyType())
					&& (mode == AbstractBeanDefinition.AUTOWIRE_BY_NAME || property.getPropertyType() != Object.class))
			.sorted(Comparator.comparing(PropertyDescriptor::getName))
			.toList();
	}

	private static boolean isAwareSetter(Method setter, Class<?> type) {
		return Classes.hierarchy(type)
			.stream()
			.anyMatch((one) -> one.isInterface() && Aware.class.isAssignableFrom(one) && Classes.isSprings(one)
					&& ClassUtils.hasMethod(one, setter.getName(), setter.getParameterTypes()));
	}

	/** The injection points that creating the bean may fill. It errs towards more. */
	static List<Point> points(Class<?> type, AbstractBeanDefinition definition, boolean annotations) {
		Map<Type, JavaType> variables = JavaType.of(type).variables();
		List<Point> points = new ArrayList<>();
		List<Executable> executables = new ArrayList<>();
		if (definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR) {
			executables.addAll(List.of(type.getDeclaredConstructors()));
		}
		else if (annotations && definition.getFactoryMethodName() == null && !Application.declaresOnly(definition)) {
			chosenConstructors(type).stream()
				.filter((one) -> one.getParameterCount() > Parts.arguments(definition).size())
				.forEach(executables::add);
		}
		for (AccessibleObject member : annotations ? annotatedMembers(type) : List.<AccessibleObject>of()) {
			if (member instanceof Field field) {
				add(JavaType.of(field.getGenericType(), variables), field, points);
			}
			else if (!isOverridden((Method) member, definition)) {
				executables.add((Method) member);
			}
		}
		executables.stream()
			.flatMap((executable) -> Stream.of(executable.getParameters()))
			.forEach((parameter) -> add(JavaType.of(parameter.getParameterizedType(), variables), parameter, points));
		boolean byName = definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_BY_NAME;
		for (PropertyDescriptor property : autowiredProperties(type, definition)) {
			points.add(byName ? new Point(JavaType.of(Void.class), property.getName())
					: new Point(JavaType.of(property.getWriteMethod().getGenericParameterTypes()[0], variables), null));
		}
		return points;
	}

	// Spring passes over the annotation of a setter that the definition has a value for.
	private static boolean isOverridden(Method method, BeanDefinition definition) {
		PropertyDescriptor property = BeanUtils.findPropertyForMethod(method);
		return property != null && definition.getPropertyValues().contains(property.getName());
	}

	private static void add(JavaType type, AnnotatedElement element, List<Point> points) {
		if (!DEFERRED.contains(type.raw().getSimpleName()) && !Classes.isAnnotated(element, Set.of("Lazy", "Value"))) {
			points.add(new Point(type, nameAskedFor(element)));
		}
	}

	private static @Nullable String nameAskedFor(AnnotatedElement element) {
		Qualifier qualifier = element.getAnnotation(Qualifier.class);
		AnnotatedElement member = (element instanceof Parameter parameter) ? parameter.getDeclaringExecutable()
				: element;
		return Stream.of(member.getAnnotations())
			.filter((annotation) -> annotation.annotationType().getName().endsWith(".annotation.Resource"))
			.map((resource) -> String.valueOf(AnnotationUtils.getValue(resource, "name")))
			.findFirst()
			.orElse((qualifier != null) ? qualifier.value() : null);
	}

	/** The type of the beans that an injection point collects, or its type itself. */
	static JavaType element(JavaType type) {
		if (type.raw().isArray()) {
			return type.component();
		}
		if (type.raw() == Map.class) {
			return type.argument(Map.class, 1);
		}
		if (type.raw() == Optional.class) {
			return type.argument(Optional.class, 0);
		}
		return (type.raw().isInterface() && Collection.class.isAssignableFrom(type.raw()))
				? type.argument(Collection.class, 0) : type;
	}

	/** Whether Spring has a value for the type that is no bean, such as the context. */
	static boolean isBuiltIn(Class<?> type) {
		return Stream.of(BeanFactory.class, ResourceLoader.class, ApplicationEventPublisher.class)
			.anyMatch((builtIn) -> builtIn.isAssignableFrom(type))
				|| Stream
					.of(ConfigurableEnvironment.class, MessageSource.class, ApplicationEventMulticaster.class,
							ApplicationStartup.class)
					.anyMatch((singleton) -> type != Object.class && type.isAssignableFrom(singleton));
	}

	/** Every context has the system's properties and environment as beans. */
	static boolean takesSystemProperties(Class<?> type) {
		return type.isAssignableFrom(Properties.class);
	}

	static boolean isOptional(Class<?> type) {
		return type == Optional.class || DEFERRED.contains(type.getSimpleName());
	}

	/**
	 * XML calls its setters after the annotations are done, and Java before. That is the
	 * same only if the two have nothing to do with each other.
	 */
	static void requireIndependent(Method setter, String property, Class<?> type) {
		List<AccessibleObject> members = annotatedMembers(type);
		if (members.isEmpty()) {
			return;
		}
		MustStay.when(members.contains(setter), "XML's value for '" + property + "' overrides the annotation on "
				+ setter.getDeclaringClass().getSimpleName() + "." + setter.getName() + "(), and Java's would not.");
		Set<String> injected = new HashSet<>();
		boolean entangled = false;
		for (AccessibleObject member : members) {
			injected.add(((Member) member).getName());
			if (member instanceof Method method) {
				Bytecode code = Bytecode.of(method);
				injected.addAll(code.fields());
				entangled |= callsItself(code, type);
			}
		}
		Bytecode code = Bytecode.of(setter);
		MustStay.when(
				entangled || injected.contains(property) || injected.contains(setter.getName())
						|| !Collections.disjoint(injected, code.fields()) || callsItself(code, type),
				"XML sets '" + property + "' after the annotations of " + type.getSimpleName()
						+ " are processed, and Java would set it before.");
	}

	private static boolean callsItself(Bytecode code, Class<?> type) {
		return code.calls()
			.stream()
			.anyMatch((call) -> !call.owner().startsWith("java.") && Classes.is(type, call.owner()));
	}

	/**
	 * A place where Spring injects a bean.
	 *
	 * @param type the type that it takes
	 * @param name the name that it asks for, if any
	 */
	record Point(JavaType type, @Nullable String name) {
	}

}
