package dev.beanwright.app.security;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.util.ReflectionUtils;

/**
 * Ends the start if a method's security annotation would be skipped, because no proxy can
 * intercept that method.
 */
final class UnguardedMethods implements SmartInitializingSingleton {

	private static final List<Class<? extends Annotation>> GUARDS = List.of(PreAuthorize.class, PostAuthorize.class,
			PreFilter.class, PostFilter.class);

	private final ConfigurableListableBeanFactory beans;

	UnguardedMethods(ConfigurableListableBeanFactory beans) {
		this.beans = beans;
	}

	@Override
	public void afterSingletonsInstantiated() {
		for (String name : this.beans.getBeanDefinitionNames()) {
			Object bean = this.beans.getSingleton(name);
			Class<?> type = (bean != null) ? AopUtils.getTargetClass(bean) : this.beans.getType(name, false);
			if (type != null && !type.getName().startsWith("org.spring")) {
				check(type, bean == null || AopUtils.isAopProxy(bean));
			}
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
