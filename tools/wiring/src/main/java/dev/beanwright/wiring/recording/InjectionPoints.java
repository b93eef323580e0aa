package dev.beanwright.wiring.recording;

import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * Small questions about injection points.
 */
public final class InjectionPoints {

	private static final Set<String> PROVIDERS = Set.of(ObjectProvider.class.getName(), ObjectFactory.class.getName(),
			"jakarta.inject.Provider");

	private InjectionPoints() {
	}

	public static boolean isSame(DependencyDescriptor one, DependencyDescriptor other) {
		return index(one) == index(other) && one.getMember().equals(other.getMember());
	}

	private static int index(DependencyDescriptor point) {
		MethodParameter parameter = point.getMethodParameter();
		return (parameter != null) ? parameter.getParameterIndex() : -1;
	}

	public static DependencyDescriptor ofSetter(PropertyDescriptor property) {
		return new DependencyDescriptor(BeanUtils.getWriteMethodParameter(property), false);
	}

	public static boolean isProvider(DependencyDescriptor point) {
		return PROVIDERS.contains(point.getDependencyType().getName());
	}

	public static boolean isLazy(DependencyDescriptor point) {
		MergedAnnotation<Lazy> lazy = MergedAnnotations.from(point.getAnnotatedElement()).get(Lazy.class);
		return lazy.isPresent() && lazy.getBoolean("value");
	}

	/**
	 * Returns the {@code @Resource} on a point. Its class need not be on the classpath.
	 */
	public static MergedAnnotation<Annotation> resource(AnnotatedElement member) {
		return MergedAnnotations.from(member).get("jakarta.annotation.Resource");
	}

	/** Looks through {@code Optional} and providers to the type that they hold. */
	public static DependencyDescriptor unwrap(DependencyDescriptor point) {
		return (point.getDependencyType() == Optional.class || isProvider(point)) ? unwrap(nested(point)) : point;
	}

	public static DependencyDescriptor nested(DependencyDescriptor point) {
		DependencyDescriptor nested = new DependencyDescriptor(point);
		nested.increaseNestingLevel();
		return nested;
	}

	/** Returns the type of bean that an array, collection or map gathers, or null. */
	public static @Nullable Class<?> elementType(DependencyDescriptor point) {
		Class<?> type = point.getDependencyType();
		ResolvableType generic = point.getResolvableType();
		if (type.isArray()) {
			return generic.getComponentType().resolve();
		}
		if (!type.isInterface()) {
			return null;
		}
		return (generic.asMap().resolveGeneric(0) == String.class) ? generic.asMap().resolveGeneric(1)
				: generic.asCollection().resolveGeneric();
	}

	/** Returns the type of the beans that a point takes, inside any wrappers. */
	public static Class<?> beanType(DependencyDescriptor point) {
		DependencyDescriptor target = unwrap(point);
		return Objects.requireNonNullElse(elementType(target), target.getDependencyType());
	}

	/** Tells whether a point is a parameter of a constructor or of the factory method. */
	public static boolean isCreationParameter(DependencyDescriptor point, BeanDefinition definition) {
		return point.getMember() instanceof Constructor<?> || (point.getMember() instanceof Method method
				&& method.getName().equals(definition.getFactoryMethodName()));
	}

	public static String describe(DependencyDescriptor point, BeanDefinition definition) {
		MethodParameter parameter = point.getMethodParameter();
		if (parameter == null) {
			return "field " + point.getMember().getName();
		}
		Parameter declared = parameter.getParameter();
		String suffix = " parameter " + (declared.isNamePresent() ? declared.getName() : parameter.getParameterIndex());
		if (parameter.getMethod() == null) {
			return "constructor" + suffix;
		}
		if (isCreationParameter(point, definition)) {
			return ((Definitions.beanMethod(definition) != null) ? "@Bean" : "factory-method") + suffix;
		}
		return "method " + point.getMember().getName() + suffix;
	}

}
