package dev.beanwright.wiring.verify;

import java.lang.reflect.Method;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/**
 * A definition that is being verified. An inner bean has the name of its outer bean.
 *
 * @param name its name
 * @param definition the definition, merged with its parents
 * @param type the class that is instantiated or that its factory method declares, if
 * known
 */
record Subject(String name, RootBeanDefinition definition, @Nullable Class<?> type) {

	/** Tells whether the object will be of exactly that class. */
	boolean isExact() {
		return this.definition.getFactoryMethodName() == null && this.definition.getInstanceSupplier() == null;
	}

	/** Returns the class whose code makes the object. */
	@Nullable Class<?> maker() {
		Method method = this.definition.getResolvedFactoryMethod();
		Class<?> maker = (method != null) ? method.getDeclaringClass() : this.type;
		return (maker != null) ? ClassUtils.getUserClass(maker) : null;
	}

	boolean is(Class<?> kind) {
		return this.type != null && kind.isAssignableFrom(this.type);
	}

	boolean isXml() {
		return String.valueOf(this.definition.getResourceDescription()).contains(".xml");
	}

}
