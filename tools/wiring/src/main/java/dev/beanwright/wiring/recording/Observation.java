package dev.beanwright.wiring.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.config.DependencyDescriptor;

/**
 * What the container did at one injection point. Once settled it holds names only, so it
 * keeps no bean alive.
 */
public final class Observation {

	private final DependencyDescriptor point;

	// Replaced, never changed, so that a provider on a busy path takes no lock.
	private volatile Set<String> names = Set.of();

	private volatile Outcome outcome = Outcome.PENDING;

	private volatile @Nullable Thread resolver = Thread.currentThread();

	private volatile @Nullable Search search;

	// Touched by the resolving thread alone.
	private Map<String, Object> candidates = Map.of();

	Observation(DependencyDescriptor point) {
		this.point = point;
	}

	boolean isListening() {
		return isResolving() || this.outcome == Outcome.DEFERRED;
	}

	private boolean isResolving() {
		return Thread.currentThread().equals(this.resolver);
	}

	void considered(Class<?> type, Map<String, Object> candidates) {
		if (isResolving()) {
			this.candidates = candidates;
			this.search = new Search(type, List.copyOf(candidates.keySet()));
		}
	}

	void resolved(Set<String> names, @Nullable Object value) {
		if (isResolving()) {
			add(inInjectedOrder(names, value));
			settle((value != null) ? Outcome.INJECTED : Outcome.NULL);
		}
		else if (value != null && !this.names.containsAll(names)) {
			add(names);
		}
	}

	private synchronized void add(Collection<String> more) {
		Set<String> all = new LinkedHashSet<>(this.names);
		all.addAll(more);
		this.names = all;
	}

	/** A value that came back with no resolution is a provider or a lazy proxy. */
	void returned() {
		if (isResolving()) {
			settle(Outcome.DEFERRED);
		}
	}

	void failed(RuntimeException failure) {
		if (failure instanceof NoUniqueBeanDefinitionException) {
			settle(Outcome.AMBIGUOUS);
		}
		else {
			settle((failure instanceof NoSuchBeanDefinitionException) ? Outcome.MISSING : Outcome.FAILED);
		}
	}

	public void named(String name) {
		add(List.of(name));
		settle(Outcome.NAMED);
	}

	private void settle(Outcome outcome) {
		this.candidates = Map.of();
		this.outcome = outcome;
		this.resolver = null;
	}

	// The container reports names in registration order, even when it sorts the beans.
	private Collection<String> inInjectedOrder(Set<String> names, @Nullable Object value) {
		Object elements = (value instanceof Object[] array) ? Arrays.asList(array) : value;
		if (names.size() < 2 || !(elements instanceof List<?> list)) {
			return names;
		}
		IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
		for (Object element : list) {
			positions.putIfAbsent(element, positions.size());
		}
		List<String> sorted = new ArrayList<>(names);
		sorted.sort(Comparator.comparingInt((name) -> positions.getOrDefault(this.candidates.get(name), 0)));
		return sorted;
	}

	boolean isFailure() {
		return this.outcome == Outcome.MISSING || this.outcome == Outcome.AMBIGUOUS || this.outcome == Outcome.FAILED;
	}

	public DependencyDescriptor point() {
		return this.point;
	}

	public Outcome outcome() {
		return this.outcome;
	}

	public List<String> names() {
		return List.copyOf(this.names);
	}

	/**
	 * Returns the container's last search by type, or null if a name made it needless.
	 */
	public @Nullable Search search() {
		return this.search;
	}

	public enum Outcome {

		PENDING, INJECTED, NAMED, DEFERRED, NULL, MISSING, AMBIGUOUS, FAILED

	}

	public record Search(Class<?> type, List<String> found) {
	}

}
