package dev.beanwright.wiring.recording;

import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;

/**
 * An AOP proxy, without the object behind it.
 *
 * @param byInterface whether it is a JDK proxy, which has only the bean's interfaces
 * @param advisors what it applies, or null if it is opaque
 */
public record ProxyShape(boolean byInterface, @Nullable List<Advisor> advisors) {

	/** Returns the shape of an object, or null if it is no proxy. */
	public static @Nullable ProxyShape of(@Nullable Object bean) {
		if (!AopUtils.isAopProxy(bean)) {
			return null;
		}
		return new ProxyShape(AopUtils.isJdkDynamicProxy(bean),
				(bean instanceof Advised advised) ? advisorsOf(advised) : null);
	}

	// A proxy may wrap another, as when a repository is also cached.
	private static List<Advisor> advisorsOf(Advised proxy) {
		List<Advisor> inner = (AopProxyUtils.getSingletonTarget(proxy) instanceof Advised target) ? advisorsOf(target)
				: List.of();
		return Stream.concat(Stream.of(proxy.getAdvisors()), inner.stream()).toList();
	}

}
