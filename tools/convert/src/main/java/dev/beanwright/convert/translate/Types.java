package dev.beanwright.convert.translate;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.PropertyPathFactoryBean;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.config.TypedStringValue;
import org.springframework.beans.factory.support.ManagedArray;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedProperties;
import org.springframework.beans.factory.support.ManagedSet;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.convert.spring.Classes;

/**
 * Predicts the class of a bean or a value without creating anything.
 */
final class Types {

	private static final Map<String, Class<?>> UTIL = Map.of("util:list", List.class, "util:set", Set.class, "util:map",
			Map.class);

	private final Catalogue catalogue;

	private final IdentityHashMap<BeanDefinition, Optional<Known>> instances = new IdentityHashMap<>();

	private final IdentityHashMap<Object, Boolean> openCollections = new IdentityHashMap<>();

	Types(Catalogue catalogue) {
		this.catalogue = catalogue;
	}

	/**
	 * The interface of the collection that a {@code util} element defines, if it is one.
	 */
	static @Nullable Class<?> utilCollection(BeanDefinition definition) {
		return UTIL.get(Parts.tag(definition));
	}

	/** The object that the definition creates: for a factory bean, the factory. */
	Optional<Known> instance(BeanDefinition definition) {
		Optional<Known> known = this.instances.get(definition);
		if (known == null) {
			// Factories may refer to each other in a loop.
			this.instances.put(definition, Optional.empty());
			try {
				known = predict(this.catalogue.merged(definition));
				// A member whose type is missing makes all reflection on the class fail.
				known.ifPresent((one) -> Classes.members(one.raw()));
			}
			catch (MustStay | LinkageError | TypeNotPresentException ex) {
				known = Optional.empty();
			}
			this.instances.put(definition, known);
		}
		return known;
	}

	private Optional<Known> predict(RootBeanDefinition definition) {
		String className = definition.getBeanClassName();
		if (definition.getFactoryMethodName() == null) {
			return Optional.ofNullable(className)
				.map((name) -> new Known(JavaType.instanceOf(this.catalogue.load(name)),
						!Application.declaresOnly(definition)));
		}
		JavaType owner = factory(definition);
		Set<JavaType> returned = factoryMethods(owner, definition).stream()
			.filter((method) -> method.getParameterCount() >= Parts.arguments(definition).size())
			.map((method) -> JavaType.of(method.getGenericReturnType(), owner.variables()).exact().boxed())
			.collect(Collectors.toSet());
		return returned.stream()
			.filter((type) -> returned.size() == 1)
			.map((type) -> new Known(type, Modifier.isFinal(type.raw().getModifiers())))
			.findFirst();
	}

	/** The class of the instance, and any that its factory method is seen to create. */
	List<Class<?>> possibleClasses(BeanDefinition definition) {
		List<Class<?>> classes = new ArrayList<>();
		instance(definition).ifPresent((known) -> {
			classes.add(known.raw());
			RootBeanDefinition merged = this.catalogue.merged(definition);
			if (merged.getFactoryMethodName() != null) {
				factoryMethods(factory(merged), merged)
					.forEach((method) -> classes.addAll(created(method, known.raw())));
			}
		});
		return classes;
	}

	/** Whether it is seen that the definition can give null instead of a bean. */
	boolean mayBeNull(BeanDefinition definition) {
		return instance(definition).filter((known) -> {
			RootBeanDefinition merged = this.catalogue.merged(definition);
			Stream<Method> methods = (merged.getFactoryMethodName() != null)
					? factoryMethods(factory(merged), merged).stream()
					: Stream.ofNullable(FactoryBean.class.isAssignableFrom(known.raw())
							? ClassUtils.getMethodIfAvailable(known.raw(), "getObject", new Class<?>[0]) : null);
			return known.raw() == PropertyPathFactoryBean.class
					|| methods.filter((method) -> !Classes.isSprings(method.getDeclaringClass()))
						.anyMatch((method) -> Bytecode.of(method).returnsNull().get());
		}).isPresent();
	}

	/** The class that has the definition's factory method. */
	JavaType factory(BeanDefinition definition) {
		String bean = definition.getFactoryBeanName();
		if (bean != null) {
			return ofName(bean).orElseThrow(() -> new MustStay("The class of its factory '" + bean + "' is not known."))
				.type();
		}
		String className = definition.getBeanClassName();
		if (className == null) {
			throw new MustStay("It names no class.");
		}
		return JavaType.of(this.catalogue.load(className));
	}

	static List<Method> factoryMethods(JavaType owner, BeanDefinition definition) {
		boolean isStatic = definition.getFactoryBeanName() == null;
		Method[] methods = owner.raw().isInterface() ? owner.raw().getMethods()
				: ReflectionUtils.getUniqueDeclaredMethods(owner.raw());
		List<Method> named = Stream.of(methods)
			.filter((method) -> method.getName().equals(definition.getFactoryMethodName()) && !method.isBridge()
					&& Modifier.isStatic(method.getModifiers()) == isStatic)
			.toList();
		List<Method> own = named.stream().filter((method) -> method.getDeclaringClass() == owner.raw()).toList();
		return (isStatic && !own.isEmpty()) ? own : named;
	}

	/** The object that a reference to the definition gives. */
	Optional<Known> product(BeanDefinition definition) {
		Class<?> collection = utilCollection(definition);
		if (collection != null) {
			Object content = Parts.utilContent(definition);
			return Optional.of(new Known((content instanceof Map<?, ?> map)
					? JavaType.of(collection, common(map.keySet()), common(map.values()))
					: JavaType.of(collection, common((Collection<?>) content)), false));
		}
		if (Parts.tag(definition).equals("util:constant")) {
			return constant(definition).map((field) -> JavaType.of(field.getGenericType(), Map.of()).boxed())
				.map((type) -> new Known(type, Modifier.isFinal(type.raw().getModifiers())));
		}
		if (definition instanceof RootBeanDefinition root && root.getDecoratedDefinition() != null) {
			return product(root.getDecoratedDefinition().getBeanDefinition())
				.map((one) -> new Known(one.type(), false));
		}
		return instance(definition).flatMap((known) -> {
			if (!FactoryBean.class.isAssignableFrom(known.raw())) {
				return Optional.of(known);
			}
			JavaType made = known.type().argument(FactoryBean.class, 0);
			return Optional.of(new Known(made.exact(), false)).filter((one) -> made.raw() != Object.class);
		});
	}

	/** The class that all the values have, or a wildcard. */
	private JavaType common(Collection<?> values) {
		// A collection may hold another that holds the first.
		if (this.openCollections.put(values, true) != null) {
			return JavaType.ANY;
		}
		try {
			Set<JavaType> all = values.stream()
				.filter((value) -> !Parts.isNull(value))
				.map((value) -> ofValue(value)
					.filter((known) -> known.exact() && known.raw().getTypeParameters().length == 0)
					.map(Known::type)
					.orElse(JavaType.ANY))
				.collect(Collectors.toSet());
			return (all.size() == 1) ? all.iterator().next() : JavaType.ANY;
		}
		catch (MustStay ex) {
			return JavaType.ANY;
		}
		finally {
			this.openCollections.remove(values);
		}
	}

	/** The public constant that a {@code util:constant} names. */
	Optional<Field> constant(BeanDefinition definition) {
		String name = Objects.toString(Parts.text(definition.getPropertyValues().get("staticField")), "").trim();
		int dot = name.lastIndexOf('.');
		try {
			return Optional
				.of(this.catalogue.load(name.substring(0, Math.max(dot, 0))).getField(name.substring(dot + 1)))
				.filter((field) -> Modifier.isStatic(field.getModifiers()));
		}
		catch (MustStay | NoSuchFieldException ex) {
			return Optional.empty();
		}
	}

	/** What a reference gives, in whichever profile. */
	Optional<Known> ofName(String name) {
		return this.catalogue.named(name)
			.stream()
			.map((bean) -> BeanFactoryUtils.isFactoryDereference(name) ? instance(bean.definition())
					: product(bean.definition()))
			.reduce((one, other) -> one.equals(other) ? one : Optional.empty())
			.flatMap((known) -> known);
	}

	/** What a value is before Spring converts it to the type of its target. */
	Optional<Known> ofValue(@Nullable Object value) {
		BeanDefinition inner = Parts.inner(value);
		String text = Parts.text(value);
		if (inner != null) {
			return product(inner);
		}
		if (value instanceof RuntimeBeanReference reference) {
			return ofName(reference.getBeanName());
		}
		if (value instanceof TypedStringValue typed && StringUtils.hasText(typed.getTargetTypeName())) {
			return Optional.of(new Known(JavaType.of(this.catalogue.load(typed.getTargetTypeName())).boxed(), true));
		}
		if (text != null) {
			return Optional.of(new Known(JavaType.of(String.class), true)).filter((known) -> !Texts.isExpression(text));
		}
		return Optional.ofNullable(value).map((one) -> new Known(JavaType.of(resolvedClass(one)), true));
	}

	private Class<?> resolvedClass(Object value) {
		if (value instanceof ManagedArray array) {
			String element = array.getElementTypeName();
			return (StringUtils.hasText(element) ? this.catalogue.load(element) : Object.class).arrayType();
		}
		return Map
			.<Class<?>, Class<?>>of(ManagedList.class, ArrayList.class, ManagedSet.class, LinkedHashSet.class,
					ManagedMap.class, LinkedHashMap.class, ManagedProperties.class, Properties.class)
			.getOrDefault(value.getClass(), value.getClass());
	}

	/**
	 * The classes that a factory method is seen to return, beside the one it declares.
	 */
	List<Class<?>> created(Method method, Class<?> returned) {
		if (Modifier.isFinal(returned.getModifiers())) {
			return List.of(returned);
		}
		return Bytecode.of(method)
			.created()
			.stream()
			.filter(this.catalogue::isPresent)
			.<Class<?>>map(this.catalogue::load)
			.filter((type) -> returned.isAssignableFrom(type) && !Throwable.class.isAssignableFrom(type)
					&& type != StringBuilder.class)
			.toList();
	}

	/**
	 * What is known of an object's class.
	 *
	 * @param type its class or a supertype
	 * @param exact whether it cannot be a subtype
	 */
	record Known(JavaType type, boolean exact) {

		Class<?> raw() {
			return this.type.raw();
		}

	}

}
