package dev.beanwright.wiring.recording;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;

/**
 * What a {@link Recorder} has seen. It grows with the definitions, never with
 * the number of instances.
 */
public final class Journal {

	private final Map<String, Registration> registrations = new ConcurrentHashMap<>();

	private final Map<String, BeanLog> logs = new ConcurrentHashMap<>();

	private volatile @Nullable String configurationBeingRead;

	void registered(String name, BeanDefinition definition) {
		boolean beanMethod = Definitions.beanMethod(definition) != null;
		// An undecoded stack trace is the cheapest record of who made the call.
		Throwable trace = beanMethod ? null : new Throwable();
		Registration replaced = this.registrations.get(name);
		this.registrations.put(name, new Registration(definition, trace, this.configurationBeingRead,
				(replaced != null) ? replaced.trimmed() : null));
		this.logs.put(name, new BeanLog());
		if (definition instanceof AnnotatedBeanDefinition annotated) {
			this.configurationBeingRead = annotated.getMetadata().getClassName();
		}
	}

	void forget(String name) {
		this.registrations.remove(name);
		BeanLog log = this.logs.remove(name);
		if (log != null) {
			log.innerBeans().stream().filter((inner) -> !this.registrations.containsKey(inner)).forEach(this::forget);
		}
	}

	void contained(String innerName, String outerName) {
		BeanLog outer = this.logs.get(outerName);
		if (outer != null && !outer.isPopulated()) {
			outer.contains(innerName);
			this.logs.putIfAbsent(innerName, new BeanLog());
		}
	}

	public @Nullable Registration registration(String name) {
		return this.registrations.get(name);
	}

	public @Nullable BeanLog find(@Nullable String beanName) {
		return (beanName != null) ? this.logs.get(beanName) : null;
	}

	public @Nullable Observation find(@Nullable String beanName, DependencyDescriptor point) {
		BeanLog log = find(beanName);
		return (log != null) ? log.find(point) : null;
	}

}
