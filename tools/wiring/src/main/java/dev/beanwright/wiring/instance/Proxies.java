package dev.beanwright.wiring.instance;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.ProxyConfig;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;

import dev.beanwright.wiring.Proxying;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.DefinedBean;
import dev.beanwright.wiring.recording.Initialization;
import dev.beanwright.wiring.recording.ProxyShape;
import dev.beanwright.wiring.recording.Recorder;

/**
 * Tells whether a bean is a proxy, what for, and why it lacks one that it asks for.
 */
public final class Proxies {

	private final Recorder factory;

	private final BeanTypes types;

	private final Function<Throwable, String> callers;

	private final TestDoubles doubles;

	public Proxies(Recorder factory, BeanTypes types, TestDoubles doubles, Function<Throwable, String> callers) {
		this.factory = factory;
		this.types = types;
		this.doubles = doubles;
		this.callers = callers;
	}

	public @Nullable Proxying of(DefinedBean bean) {
		Object instance = (bean.outer() == null) ? this.factory.existing(bean.name()) : null;
		Initialization first = bean.log().initialization();
		// A cycle's early proxy and a FactoryBean's product come after initialisation.
		ProxyShape shape = (instance == null && first != null) ? first.proxy() : ProxyShape.of(instance);
		List<String> purposes = (shape != null) ? Purpose.served(shape)
				: this.doubles.kindOf(instance).stream().toList();
		String kind = (shape != null && shape.byInterface()) ? "interface" : "class";
		boolean proxy = shape != null || !purposes.isEmpty();
		List<String> missing = List.of();
		String early = null;
		// Spring's own beans are often early, and by design.
		if (first != null && !isSprings(first.target()) && (shape == null || shape.advisors() != null)) {
			missing = Purpose.askedBy(first.target()).stream().filter((each) -> !purposes.contains(each)).toList();
			early = (missing.isEmpty() && isInfrastructure(bean, first.target())) ? null : neededEarlyBy(bean, first);
		}
		return (proxy || !missing.isEmpty() || early != null)
				? new Proxying(proxy ? kind : null, purposes, missing, early) : null;
	}

	private static boolean isSprings(Class<?> type) {
		return type.getName().matches("(java|org\\.springframework)\\.(?!samples\\.).*");
	}

	private static boolean isInfrastructure(DefinedBean bean, Class<?> type) {
		return bean.merged().getRole() != BeanDefinition.ROLE_APPLICATION
				|| Stream.of(BeanPostProcessor.class, BeanFactoryPostProcessor.class, Advisor.class, FactoryBean.class)
					.anyMatch((role) -> role.isAssignableFrom(type));
	}

	private @Nullable String neededEarlyBy(DefinedBean bean, Initialization first) {
		boolean tooEarly = this.factory.getBeanPostProcessors()
			.stream()
			.anyMatch((each) -> each instanceof ProxyConfig && !first.postProcessors().contains(each));
		if (!tooEarly) {
			// An advisor that is still being created is skipped.
			return first.inCreation()
				.stream()
				.filter((name) -> is(name, Advisor.class) && !name.equals(bean.containerName()))
				.findFirst()
				.map((name) -> "advisor " + name)
				.orElse(null);
		}
		String outermost = first.inCreation().stream().findFirst().orElse(bean.containerName());
		if (is(outermost, BeanPostProcessor.class) || is(outermost, BeanFactoryPostProcessor.class)) {
			return "post-processor " + outermost;
		}
		return (first.trace() != null) ? this.callers.apply(first.trace()) : "bean " + outermost;
	}

	private boolean is(String name, Class<?> type) {
		return this.types.assignableTo(type).contains(name);
	}

}
