package dev.beanwright.wiring.verify;

import java.beans.PropertyDescriptor;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.ConstructorArgumentValues;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.ManagedList;
import org.springframework.beans.factory.support.ManagedMap;
import org.springframework.beans.factory.support.ManagedSet;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.verify.Needs.Need;

/**
 * Checks what a definition spells out, as XML and registrars do: the beans, properties
 * and methods that it names.
 */
final class ReferenceCheck {

	static final String EXPRESSION = "an expression gives its value";

	private final Scene scene;

	private final Consumer<Subject> innerBeans;

	ReferenceCheck(Scene scene, Consumer<Subject> innerBeans) {
		this.scene = scene;
		this.innerBeans = innerBeans;
	}

	static Stream<@Nullable Object> valuesOf(ConstructorArgumentValues arguments) {
		return Stream
			.concat(arguments.getIndexedArgumentValues().values().stream(),
					arguments.getGenericArgumentValues().stream())
			.map(ConstructorArgumentValues.ValueHolder::getValue);
	}

	void check(Subject bean) {
		RootBeanDefinition definition = bean.definition();
		Stream.ofNullable(definition.getDependsOn())
			.flatMap(Stream::of)
			.forEach((name) -> byName(bean, name, "depends-on", true));
		if (definition.getFactoryBeanName() != null) {
			byName(bean, definition.getFactoryBeanName(), "factory method", true);
		}
		valuesOf(definition.getConstructorArgumentValues())
			.forEach((value) -> checkValue(bean, value, "constructor-arg", true));
		for (PropertyValue property : definition.getPropertyValues()) {
			checkValue(bean, property.getValue(), "property " + property.getName(), false);
		}
		Class<?> type = bean.type();
		if (type != null && bean.isExact()) {
			checkMembers(bean, type);
		}
	}

	private void checkMembers(Subject bean, Class<?> type) {
		RootBeanDefinition definition = bean.definition();
		for (PropertyValue property : definition.getPropertyValues()) {
			if (!property.isOptional() && property.getName().matches("\\w+")) {
				PropertyDescriptor descriptor = BeanUtils.getPropertyDescriptor(type, property.getName());
				if (descriptor == null || descriptor.getWriteMethod() == null) {
					this.scene.invalid(bean, type.getSimpleName() + " has no setter for " + property.getName());
				}
			}
		}
		String init = definition.getInitMethodName();
		if (StringUtils.hasLength(init) && definition.isEnforceInitMethod() && !init.contains(".")
				&& BeanUtils.findMethod(type, init) == null) {
			this.scene.invalid(bean, type.getSimpleName() + " has no init method " + init + "()");
		}
	}

	private void checkValue(Subject bean, @Nullable Object value, String through, boolean early) {
		if (value instanceof RuntimeBeanReference reference) {
			if (reference.getBeanType() != null || reference.isToParent()) {
				this.scene.ledger()
					.unverified(bean.name() + ": " + through, "the reference is by type, or to a parent context");
			}
			else {
				byName(bean, reference.getBeanName(), through, early);
			}
		}
		else if (value instanceof BeanDefinitionHolder holder) {
			checkValue(bean, holder.getBeanDefinition(), through, early);
		}
		else if (value instanceof BeanDefinition inner) {
			DryFactory factory = this.scene.factory();
			RootBeanDefinition merged = factory.mergeInner("(inner bean)", inner, bean.definition());
			this.innerBeans.accept(new Subject(bean.name(), merged, factory.classOf("(inner bean)", merged)));
		}
		else if (value instanceof ManagedList<?> || value instanceof ManagedSet<?>) {
			((Collection<?>) value).forEach((element) -> checkValue(bean, element, through, early));
		}
		else if (value instanceof ManagedMap<?, ?> map) {
			map.forEach((key, element) -> Stream.of(key, element)
				.forEach((each) -> checkValue(bean, each, through, early)));
		}
	}

	private void byName(Subject bean, String name, String through, boolean early) {
		if (name.contains("#{")) {
			this.scene.ledger().unverified(bean.name() + ": " + through, EXPRESSION);
		}
		// A placeholder that is still there has been reported as such.
		else if (!name.contains("${")) {
			this.scene.needByName(new Need(bean.name(), name, through, early), () -> this.scene.placeOf(bean));
		}
	}

}
