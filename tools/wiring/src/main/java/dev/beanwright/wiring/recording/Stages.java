package dev.beanwright.wiring.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;

/**
 * How far a bean factory has come with its start, and who wants to know.
 */
public final class Stages {

	@SuppressWarnings("ThreadLocalUsage") // Each factory has its own, and removes it.
	private final ThreadLocal<List<String>> inCreation = new ThreadLocal<>();

	private final List<Runnable> afterSingletons = new CopyOnWriteArrayList<>();

	private volatile @Nullable Function<@Nullable BeansException, @Nullable Object> rescue;

	private volatile @Nullable Object rescued;

	private volatile boolean defined;

	private volatile boolean started;

	private volatile @Nullable BeansException lastFailure;

	private volatile Set<String> concealed = Set.of();

	/** Runs an action once all singletons exist, before any lifecycle bean starts. */
	public void afterSingletons(Runnable action) {
		this.afterSingletons.add(action);
	}

	/**
	 * Sets what reads the factory when a start has failed with all definitions in place,
	 * before the singletons are destroyed. It is given the last failure to get a bean.
	 */
	public void rescueWith(Function<@Nullable BeansException, @Nullable Object> rescue) {
		this.rescue = rescue;
	}

	/** Returns what was read from a failed start. */
	public @Nullable Object rescued() {
		return this.rescued;
	}

	/** Makes a search for exactly these types find no bean. */
	public void conceal(Set<String> typeNames) {
		this.concealed = typeNames;
	}

	boolean isConcealed(@Nullable Class<?> type) {
		return type != null && this.concealed.contains(type.getName());
	}

	void creating(String name) {
		if (this.inCreation.get() == null) {
			this.inCreation.set(new ArrayList<>());
		}
		this.inCreation.get().add(name);
	}

	void created(String name) {
		List<String> names = this.inCreation.get();
		if (names != null && names.remove(name) && names.isEmpty()) {
			this.inCreation.remove();
		}
	}

	List<String> inCreation() {
		return List.copyOf(Objects.requireNonNullElse(this.inCreation.get(), List.of()));
	}

	void failed(BeansException failure) {
		if (!this.started) {
			this.lastFailure = failure;
		}
	}

	void definitionsComplete() {
		this.defined = true;
	}

	void singletonsComplete() {
		this.started = true;
		this.lastFailure = null;
		this.rescue = null;
		this.afterSingletons.forEach(Runnable::run);
	}

	void discarding() {
		Function<@Nullable BeansException, @Nullable Object> pending = this.rescue;
		this.rescue = null;
		if (pending != null && this.defined) {
			this.rescued = pending.apply(this.lastFailure);
		}
	}

}
