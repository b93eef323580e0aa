package dev.beanwright.convert.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.convert.observe.Observation;
import dev.beanwright.convert.observe.Observation.Call;
import dev.beanwright.convert.observe.Observation.Definition;
import dev.beanwright.convert.observe.Observation.Kind;
import dev.beanwright.convert.report.Comparison.Difference;

/**
 * Everything that two observations disagree on.
 */
final class Differences {

	private final Observation before;

	private final Observation after;

	/** The second observation's name for each bean that both have. */
	private final Map<String, String> pairs = new TreeMap<>();

	private final List<Change> changes = new ArrayList<>();

	private final List<String> expected = new ArrayList<>();

	private final Set<String> unobserved = new LinkedHashSet<>();

	private final Set<String> notCreated = new HashSet<>();

	private final boolean withOrder;

	private final Secrets secrets;

	Differences(Observation before, Observation after, boolean withOrder) {
		this.before = before;
		this.after = after;
		this.withOrder = withOrder;
		this.secrets = new Secrets(before.started(), after.started());
		compareNames();
		this.pairs.forEach(this::compareFlags);
		if (!before.machinery().equals(after.machinery())) {
			this.changes.add(Change.ofDefinition("", "Spring's post-processors that only one form has",
					without(before.machinery(), after.machinery()), without(after.machinery(), before.machinery())));
		}
		for (boolean atStart : List.of(true, false)) {
			compareCalls(atStart);
		}
		new StateWalk(before.started(), after.started(), Change.Kind.STATE, this.changes, this.unobserved)
			.compare(this.pairs);
		new StateWalk(before.closed(), after.closed(), Change.Kind.STATE_AFTER_CLOSE, this.changes, new HashSet<>())
			.compare(this.pairs);
	}

	private static Set<String> without(Set<String> all, Collection<String> some) {
		Set<String> rest = new TreeSet<>(all);
		some.forEach(rest::remove);
		return rest;
	}

	private void compareNames() {
		Set<String> added = without(this.after.beans().keySet(), this.before.beans().keySet());
		this.before.beans().forEach((name, bean) -> {
			if (this.after.beans().containsKey(name)) {
				this.pairs.put(name, name);
			}
			else if (bean.kind() == Kind.ABSTRACT) {
				this.expected.add(name + ": an abstract parent is gone.");
			}
			else if (!pairUnnamed(name, bean, added)) {
				this.changes.add(Change.ofDefinition(name, name, "a bean", "no such bean"));
			}
		});
		for (String name : added) {
			Definition bean = definition(this.after, name);
			if (wasInner(bean)) {
				this.expected.add(name + ": an inner bean has a name now, so getBeansOfType finds it.");
			}
			else if (bean.kind() != Kind.CONFIGURATION) {
				this.changes.add(Change.ofDefinition(name, name, "no such bean", "a bean"));
			}
		}
	}

	// Whoever migrates by hand has to make up a name for a bean that had none.
	private boolean pairUnnamed(String name, Definition bean, Set<String> added) {
		Optional<String> twin = added.stream()
			.filter((other) -> name.matches(".+#\\d+") && definition(this.after, other).type().equals(bean.type()))
			.findFirst();
		twin.ifPresent((other) -> {
			added.remove(other);
			this.pairs.put(name, other);
			this.expected.add(name + ": a bean with no id is named " + other + " now.");
		});
		return twin.isPresent();
	}

	private boolean wasInner(Definition bean) {
		return "false".equals(bean.flags().get(Observation.CANDIDATE))
				&& (bean.type().isEmpty() || this.before.innerTypes().contains(bean.type()));
	}

	private static Definition definition(Observation observation, String name) {
		return Objects.requireNonNull(observation.beans().get(name));
	}

	private void compareFlags(String name, String newName) {
		Map<String, String> old = definition(this.before, name).flags();
		Map<String, String> now = definition(this.after, newName).flags();
		Set<String> flags = new LinkedHashSet<>(old.keySet());
		flags.addAll(now.keySet());
		if (!name.equals(newName)) {
			flags.remove("aliases");
		}
		// Spring does not always know these.
		Stream.of(Observation.PREDICTED_TYPE, Observation.INITIALIZERS)
			.filter((flag) -> !old.containsKey(flag) || !now.containsKey(flag))
			.forEach(flags::remove);
		if (!this.withOrder) {
			flags.remove(Observation.INITIALIZERS);
		}
		for (String flag : flags) {
			String absent = flag.equals(Observation.FAILURE) ? "succeeds" : "none";
			String value = old.getOrDefault(flag, absent);
			if (flag.equals(Observation.FAILURE) && old.containsKey(flag) && now.containsKey(flag)) {
				this.notCreated.add(name);
				this.unobserved.add(name + ": neither form can create it. In XML, its lookup " + value + ".");
			}
			else if (!value.equals(now.getOrDefault(flag, absent))) {
				this.changes.add(Change.ofDefinition(name, name + ": " + flag, value, now.getOrDefault(flag, absent)));
			}
		}
	}

	private void compareCalls(boolean atStart) {
		Map<String, String> oldNames = new HashMap<>();
		this.pairs.forEach((name, newName) -> oldNames.put(newName, name));
		Function<Call, String> oldLabel = (call) -> this.before.beans().containsKey(call.bean()) ? call.bean()
				: "An inner " + call.type();
		Function<Call, String> newLabel = (call) -> oldNames.getOrDefault(call.bean(),
				(this.after.beans().containsKey(call.bean()) && !wasInner(definition(this.after, call.bean())))
						? call.bean() : "An inner " + call.type());
		List<Call> old = this.before.calls().stream().filter((call) -> call.atStart() == atStart).toList();
		List<Call> now = this.after.calls().stream().filter((call) -> call.atStart() == atStart).toList();
		Map<String, List<String>> oldMethods = methods(old, oldLabel);
		Map<String, List<String>> newMethods = methods(now, newLabel);
		String phase = "callbacks at " + (atStart ? "start" : "close");
		Set<String> beans = new TreeSet<>(oldMethods.keySet());
		beans.addAll(newMethods.keySet());
		Set<String> same = new HashSet<>();
		for (String bean : beans) {
			List<String> first = oldMethods.getOrDefault(bean, List.of());
			List<String> second = newMethods.getOrDefault(bean, List.of());
			if (first.equals(second)) {
				same.add(bean);
			}
			else {
				this.changes.add(Change.ofDefinition(bean, bean + ": " + phase, first, second));
			}
		}
		if (this.withOrder) {
			compareOrder(phase, old.stream().filter(Call::ordered).map(oldLabel).filter(same::contains).toList(),
					now.stream().filter(Call::ordered).map(newLabel).filter(same::contains).toList());
		}
	}

	private static Map<String, List<String>> methods(List<Call> calls, Function<Call, String> label) {
		return calls.stream()
			.collect(Collectors.groupingBy(label,
					Collectors.flatMapping((call) -> call.methods().stream(), Collectors.toList())));
	}

	private void compareOrder(String phase, List<String> old, List<String> now) {
		for (int index = 0; index < Math.min(old.size(), now.size()); index++) {
			if (!old.get(index).equals(now.get(index))) {
				this.changes.add(Change.ofDefinition(old.get(index), "The order of " + phase,
						old.get(index) + ", and later " + now.get(index),
						now.get(index) + ", and later " + old.get(index)));
				return;
			}
		}
	}

	List<Change> all() {
		return this.changes;
	}

	List<String> placesNotIn(Differences other) {
		Set<String> places = other.changes.stream().map(Change::place).collect(Collectors.toSet());
		return this.changes.stream().map(Change::place).filter((place) -> !places.contains(place)).toList();
	}

	boolean mayBeNoise(Set<String> noise) {
		return this.changes.stream()
			.noneMatch((change) -> change.kind() == Change.Kind.DEFINITION && !change.isNoise(noise))
				&& this.changes.stream().anyMatch((change) -> !change.isNoise(noise));
	}

	Difference display(Change change) {
		String subject = Secrets.hideWithin(change.subject())
				+ ((change.kind() != Change.Kind.STATE_AFTER_CLOSE) ? "" : ", after the close");
		if (change.kind() == Change.Kind.DEFINITION) {
			return new Difference(subject, change.before(), change.after());
		}
		return new Difference(subject, this.secrets.hide(change.subject(), change.before()),
				this.secrets.hide(change.subject(), change.after()));
	}

	/** The beans that both forms have, and whose state is to be compared. */
	List<String> beans() {
		return this.pairs.keySet()
			.stream()
			.filter((name) -> definition(this.before, name).kind() != Kind.ABSTRACT
					&& !this.before.unrelated().contains(name))
			.toList();
	}

	/**
	 * Whether the bean itself, or the target that it is a scoped proxy for, could not be
	 * created.
	 */
	boolean isNotCreated(String name) {
		return this.notCreated.contains(name) || this.notCreated.contains("scopedTarget." + name);
	}

	List<String> expected() {
		return this.expected;
	}

	Set<String> unobserved() {
		return this.unobserved;
	}

}
