package dev.beanwright.app.security;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.RolesAllowed;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.security.access.annotation.Secured;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Ends the start if a method's security annotation would be skipped, because no proxy can
 * intercept that method.
 */
final class UnguardedMethods implements SmartInitializingSingleton {

	private static final List<Class<? extends Annotation>> GUARDS = List.of(PreAuthorize.class, PostAuthorize.class,
			PreFilter.class, PostFilter.class, Secured.class, RolesAllowed.class, DenyAll.class);

	private final ConfigurableListableBeanFactory beans;

	UnguardedMethods(ConfigurableListableBeanFactory beans) {
		this.beans = beans;
	}

	@Override
	public void afterSingletonsInstantiated() {
		Set<String> early = new HashSet<>();
		Stream.of(BeanPostProcessor.class, BeanFactoryPostProcessor.class)
			.flatMap((kind) -> Stream.of(this.beans.getBeanNamesForType(kind, true, false)))
			.forEach((name) -> addWithDependencies(name, early));
		for (String name : this.beans.getBeanDefinitionNames()) {
			Class<?> type = this.beans.getType(name, false);
			// All methods of a JDK proxy are final, and intercepted.
			if (type != null && !Proxy.isProxyClass(type) && !type.getName().startsWith("org.spring")) {
				check(ClassUtils.getUserClass(type),
						!early.contains(name) || AopUtils.isAopProxy(this.beans.getBean(name)));
			}
		}
	}

	// Post-processors, and what they need, may be made before any proxy can be.
	private void addWithDependencies(String name, Set<String> early) {
		if (early.add(name)) {
			Stream.of(this.beans.getDependenciesForBean(name)).forEach((needed) -> addWithDependencies(needed, early));
		}
	}

	private static void check(Class<?> type, boolean proxied) {
		for (Method method : ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS)) {
			boolean internal = Modifier.isPrivate(method.getModifiers()) || Modifier.isStatic(method.getModifiers());
			if ((internal || Modifier.isFinal(method.getModifiers()) || !proxied)
					&& (isGuarded(method) || (!internal && isGuarded(type)))) {
				throw new FailureAnalyzedException("The security annotation for " + method + " would be skipped.",
						"Make the method neither private, static nor final, in a bean that no post-processor needs.");
			}
		}
	}

	private static boolean isGuarded(AnnotatedElement element) {
		MergedAnnotations annotations = MergedAnnotations.from(element,
				MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
		return GUARDS.stream().anyMatch(annotations::isPresent);
	}

}
