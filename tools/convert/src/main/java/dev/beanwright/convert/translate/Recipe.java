package dev.beanwright.convert.translate;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyFactoryBean;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.spring.Classes;

/**
 * How a definition's object is made.
 *
 * @param definition the definition, merged with its parents
 * @param owner the class whose constructor or method is called
 * @param choice which one, and with what
 * @param variables what the type variables in its signature stand for
 * @param instance what comes of it
 */
record Recipe(RootBeanDefinition definition, JavaType owner, Overloads.Choice choice, Map<Type, JavaType> variables,
		Instance instance) {

	static Recipe of(BeanDefinition written, Item item, Knowledge known) {
		RootBeanDefinition definition = known.catalogue().merged(written);
		MustStay.when(definition.hasMethodOverrides(),
				"A lookup-method or replaced-method needs Spring to make the object.");
		MustStay.when(
				Stream.of(definition.attributeNames())
					.anyMatch((name) -> !name.equals(AutoProxyUtils.PRESERVE_TARGET_CLASS_ATTRIBUTE)),
				"@Bean cannot hold <meta> attributes.");
		JavaType owner = known.types().factory(definition);
		Recipe recipe = (definition.getFactoryMethodName() != null) ? byMethod(definition, owner, item, known)
				: byConstructor(definition, owner.raw(), item, known);
		known.requireVisible(recipe.owner);
		known.requireVisible(recipe.instance.type());

		return recipe;
	}

	private static Recipe byConstructor(RootBeanDefinition definition, Class<?> type, Item item, Knowledge known) {
		MustStay.when(Modifier.isAbstract(type.getModifiers()) || ClassUtils.isInnerClass(type),
				type.getName() + " cannot be made with new.");
		MustStay.when(type == ScopedProxyFactoryBean.class, "It sets up a scoped proxy in a way that @Scope cannot.");
		MustStay.when(Classes.is(type, "org.springframework.scripting.ScriptFactory"),
				"Spring builds a script's bean from its definition.");
		MustStay.when(FactoryBean.class.isAssignableFrom(type) && Classes.isAnnotated(type, Set.of("Qualifier")),
				"The qualifier on a factory bean's class does not count for a @Bean method.");
		boolean annotations = known.surroundings().has(Processor.AUTOWIRED);
		MustStay.when(
				annotations && Classes.members(type).stream().anyMatch((one) -> one.isAnnotationPresent(Lookup.class)),
				"@Lookup needs Spring to make the object.");
		List<Constructor<?>> chosen = annotations ? Injections.chosenConstructors(type) : List.of();
		Overloads.Choice choice = new Overloads(known, definition, item, !chosen.isEmpty() || isAutowired(definition))
			.choose(chosen.isEmpty() ? List.of(type.getDeclaredConstructors()) : chosen,
					"constructor of " + type.getSimpleName());
		JavaType instance = JavaType.instanceOf(type);
		return new Recipe(definition, instance, choice, instance.variables(), new Instance(instance, List.of(type)));
	}

	private static Recipe byMethod(RootBeanDefinition definition, JavaType owner, Item item, Knowledge known) {
		String what = "method " + definition.getFactoryMethodName() + " of " + owner.raw().getSimpleName();
		Overloads.Choice choice = new Overloads(known, definition, item, isAutowired(definition))
			.choose(Types.factoryMethods(owner, definition), what);
		Method method = (Method) choice.executable();
		Map<Type, JavaType> variables = owner.variables();
		for (int index = 0; index < method.getParameterCount(); index++) {
			String text = choice.arguments().get(index).map((holder) -> Parts.text(holder.getValue())).orElse(null);
			if (text != null && method.getGenericParameterTypes()[index] instanceof ParameterizedType type
					&& type.getRawType() == Class.class
					&& List.<Type>of(method.getTypeParameters()).contains(type.getActualTypeArguments()[0])) {
				variables.put(type.getActualTypeArguments()[0], JavaType.of(known.catalogue().load(text.trim())));
			}
		}
		JavaType returned = JavaType.of(method.getGenericReturnType(), variables);
		MustStay.when(method.getReturnType() == void.class, "The " + what + " returns nothing.");
		MustStay.when(method.getTypeParameters().length > 0 && returned.form() == JavaType.Form.FREE,
				"The type that the " + what + " returns depends on its arguments.");
		return new Recipe(definition, receiver(owner, method, known), choice, variables,
				new Instance(returned.exact().boxed(), known.types().created(method, returned.boxed().raw())));
	}

	// A factory that a JDK proxy hides can be injected only by an interface.
	private static JavaType receiver(JavaType owner, Method method, Knowledge known) {
		return Classes.hierarchy(owner.raw())
			.stream()
			.filter((type) -> !Modifier.isStatic(method.getModifiers()) && known.mayBeProxied(owner.raw()))
			.filter((type) -> type.isInterface() && type.getTypeParameters().length == 0
					&& ClassUtils.hasMethod(type, method.getName(), method.getParameterTypes()))
			.findFirst()
			.map(JavaType::of)
			.orElse(owner);
	}

	private static boolean isAutowired(RootBeanDefinition definition) {
		return definition.getAutowireMode() == AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR;
	}

}
