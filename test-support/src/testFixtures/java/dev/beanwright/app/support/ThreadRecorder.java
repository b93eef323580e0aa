package dev.beanwright.app.support;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import javax.sql.DataSource;

import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.security.crypto.password.PasswordEncoder;

/**
 * Notes which threads take a database connection or hash a password.
 */
public final class ThreadRecorder implements BeanPostProcessor {

	private final Set<Thread> jdbc = ConcurrentHashMap.newKeySet();

	private final Set<Thread> hashing = ConcurrentHashMap.newKeySet();

	public Set<Thread> jdbc() {
		return this.jdbc;
	}

	public Set<Thread> hashing() {
		return this.hashing;
	}

	@Override
	public Object postProcessAfterInitialization(Object bean, String name) {
		if (bean instanceof DataSource) {
			return recording(bean, this.jdbc);
		}
		return (bean instanceof PasswordEncoder) ? recording(bean, this.hashing) : bean;
	}

	private static Object recording(Object target, Set<Thread> threads) {
		ProxyFactory proxy = new ProxyFactory(target);
		proxy.addAdvice((MethodInterceptor) (call) -> {
			threads.add(Thread.currentThread());
			return call.proceed();
		});
		return proxy.getProxy();
	}

}
