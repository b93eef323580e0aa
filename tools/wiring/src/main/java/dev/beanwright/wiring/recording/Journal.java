package dev.beanwright.wiring.recording;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.DependencyDescriptor;

/**
 * What a {@link Recorder} has seen. It grows with the definitions, never with the number
 * of instances.
 */
public final class Journal {

	private final Map<String, Registration> registrations = new ConcurrentHashMap<>();

	private final Map<String, BeanLog> logs = new ConcurrentHashMap<>();

	private final Map<String, Throwable> standIns = new ConcurrentHashMap<>();

	private final AtomicLong count = new AtomicLong();

	private volatile @Nullable Registration lastAnnotated;

	public void registered(String name, BeanDefinition definition, @Nullable Throwable trace, boolean starting) {
		Registration replaced = this.registrations.get(name);
		Registration registration = new Registration(definition, this.count.incrementAndGet(), trace,
				starting ? this.lastAnnotated : null, (replaced != null) ? replaced.trimmed() : null);
		this.registrations.put(name, registration);
		this.logs.put(name, new BeanLog());
		if (starting && definition instanceof AnnotatedBeanDefinition) {
			this.lastAnnotated = registration;
		}
	}

	void stoodIn(String name, Throwable trace) {
		this.standIns.put(name, trace);
	}

	/** Returns who registered a ready object in the place of a defined bean. */
	public @Nullable Throwable standIn(String name) {
		return this.standIns.get(name);
	}

	/**
	 * Returns the last registration of each name, even if it was removed in the start.
	 */
	public Stream<Registration> registrations() {
		return this.registrations.values().stream();
	}

	void forget(String name) {
		this.registrations.remove(name);
		this.standIns.remove(name);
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
