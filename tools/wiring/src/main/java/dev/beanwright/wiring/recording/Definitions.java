package dev.beanwright.wiring.recording;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.Bean;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

/**
 * Small questions about bean definitions.
 */
public final class Definitions {

	private Definitions() {
	}

	/** Returns the {@code @Bean} method behind a definition, if there is one. */
	public static @Nullable MethodMetadata beanMethod(BeanDefinition definition) {
		return (definition instanceof AnnotatedBeanDefinition annotated) ? annotated.getFactoryMethodMetadata() : null;
	}

	/** Names a {@code @Bean} method as {@code Class#method}. */
	public static String sourceOf(MethodMetadata method) {
		return method.getDeclaringClassName() + "#" + method.getMethodName();
	}

	/** Returns the name that a {@code @Bean} method gives its bean. */
	public static String beanNameOf(MethodMetadata method) {
		String[] names = method.getAnnotations().get(Bean.class).getStringArray("name");
		return (names.length > 0) ? names[0] : method.getMethodName();
	}

	/** Returns the definition that the user wrote, looking through a scoped proxy. */
	public static BeanDefinition original(BeanDefinition definition) {
		BeanDefinition original = definition.getOriginatingBeanDefinition();
		return (original != null) ? original(original) : definition;
	}

	/** Returns the class that a definition names, without any generated suffix. */
	public static @Nullable String className(BeanDefinition definition) {
		String name = definition.getBeanClassName();
		return (name != null) ? name.replaceFirst("\\$\\$.*", "") : null;
	}

	/**
	 * Loads a class without initialising it. A lazy bean may name one that is missing.
	 */
	public static @Nullable Class<?> load(@Nullable String name, @Nullable ClassLoader loader) {
		try {
			return (name != null) ? ClassUtils.forName(name, loader) : null;
		}
		catch (ClassNotFoundException | LinkageError ex) {
			return null;
		}
	}

}
