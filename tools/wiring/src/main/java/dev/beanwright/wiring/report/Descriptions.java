package dev.beanwright.wiring.report;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ClassUtils;

import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Definitions;

/**
 * The names of a bean's types and of its factory.
 */
final class Descriptions {

	private final BeanTypes types;

	Descriptions(BeanTypes types) {
		this.types = types;
	}

	@Nullable Class<?> productOf(DefinedBean bean) {
		Class<?> product = (bean.outer() == null) ? this.types.of(bean.name()) : null;
		return (product != null) ? product : bean.type();
	}

	// The generated name of a lambda or proxy says nothing, and changes from run to run.
	String typeOf(DefinedBean bean) {
		Class<?> type = productOf(bean);
		if (type == null) {
			return Objects.requireNonNullElse(Definitions.className(bean.merged()), "unknown");
		}
		boolean generated = type.isHidden() || Proxy.isProxyClass(type);
		return (generated && type.getInterfaces().length > 0) ? type.getInterfaces()[0].getName()
				: ClassUtils.getUserClass(type).getTypeName();
	}

	String declaredTypeOf(DefinedBean bean) {
		MethodMetadata method = Definitions.beanMethod(bean.declared());
		if (method != null) {
			return method.getReturnTypeName();
		}
		Method factoryMethod = bean.merged().getResolvedFactoryMethod();
		if (factoryMethod != null) {
			return factoryMethod.getReturnType().getTypeName();
		}
		return Objects.requireNonNullElse(Definitions.className(bean.merged()), typeOf(bean));
	}

	static @Nullable String factoryOf(BeanDefinition definition) {
		if (definition.getFactoryMethodName() == null) {
			return null;
		}
		String bean = definition.getFactoryBeanName();
		return ((bean != null) ? bean : Definitions.className(definition)) + "#" + definition.getFactoryMethodName();
	}

}
