package dev.beanwright.convert.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.translate.Step;
import dev.beanwright.convert.translate.Translation;

/**
 * Puts the steps into classes: each top-level bean with its supports, or each file's
 * beans together. Classes are imported in order, so a step joins another's class only
 * where the move cannot be seen.
 */
final class Layout {

	private final List<Step> steps;

	private final boolean perFile;

	private final Map<Integer, Set<Integer>> users = new HashMap<>();

	/** Steps that may not move to another's class. */
	private final Set<Integer> pinned = new HashSet<>();

	/** For each step, the one whose class it is in. */
	private final Map<Integer, Integer> homes = new HashMap<>();

	private Layout(List<Step> steps, boolean perFile) {
		this.steps = steps;
		this.perFile = perFile;
		Map<String, List<Integer>> byName = new HashMap<>();
		for (int index = 0; index < steps.size(); index++) {
			for (String name : steps.get(index).item().definitions().keySet()) {
				byName.computeIfAbsent(name, (key) -> new ArrayList<>()).add(index);
			}
		}
		for (int index = 0; index < steps.size(); index++) {
			Translation translation = steps.get(index).translation();
			for (String name : (translation != null) ? translation.uses() : Set.<String>of()) {
				for (int used : byName.getOrDefault(name, List.of())) {
					this.users.computeIfAbsent(used, (key) -> new HashSet<>()).add(index);
				}
			}
			this.users.getOrDefault(index, new HashSet<>()).remove(index);
		}
	}

	static List<Group> of(List<Step> steps, boolean perFile) {
		Layout layout = new Layout(
				steps.stream().filter((step) -> step.translation() == null || !step.translation().isEmpty()).toList(),
				perFile);
		int before;
		do {
			before = layout.pinned.size();
			layout.place();
		}
		while (layout.pinned.size() > before);
		Map<Integer, Group> groups = new TreeMap<>();
		for (int index = 0; index < layout.steps.size(); index++) {
			groups
				.computeIfAbsent(layout.homes.get(index),
						(home) -> new Group(layout.steps.get(home), new ArrayList<>()))
				.steps()
				.add(layout.steps.get(index));
		}
		return List.copyOf(groups.values());
	}

	/** Finds each step's home, and pins those whose move would change an order. */
	private void place() {
		this.homes.clear();
		Map<List<?>, Integer> open = new HashMap<>();
		Map<String, Deque<Integer>> placed = new HashMap<>();
		Map<Integer, Integer> tops = new HashMap<>();
		Map<Integer, Integer> shared = sharedInfrastructure(tops);
		for (int index = 0; index < this.steps.size(); index++) {
			Step step = this.steps.get(index);
			List<Deque<Integer>> earlier = step.orderKeys()
				.stream()
				.map((key) -> placed.computeIfAbsent(key, (any) -> new ArrayDeque<>()))
				.toList();
			int home = shared.getOrDefault(index, shared.getOrDefault(top(index, tops), top(index, tops)));
			List<?> run = run(step);
			if (!run.isEmpty()) {
				home = open.getOrDefault(run, index);
			}
			if (home < index && isBefore(home, earlier)) {
				home = index;
				if (run.isEmpty()) {
					this.pinned.add(index);
				}
			}
			for (Deque<Integer> others : earlier) {
				while (!others.isEmpty() && home(others.peek()) > home) {
					this.pinned.add(others.pop());
				}
				others.push(index);
			}
			open.put(run, home);
			this.homes.put(index, home);
		}
	}

	private int home(int index) {
		return this.homes.getOrDefault(index, index);
	}

	private boolean isBefore(int home, List<Deque<Integer>> earlier) {
		return earlier.stream().anyMatch((others) -> !others.isEmpty() && home(others.peek()) > home);
	}

	/** What the steps that may share a file or a class have in common, if not a user. */
	private List<?> run(Step step) {
		Item item = step.item();
		Translation translation = step.translation();
		if (translation == null) {
			return List.of(item.element().getParentNode());
		}
		return (this.perFile && !translation.needsOwnClass()) ? List.of(item.file(), item.profiles()) : List.of();
	}

	/** The one top-level step that this one serves, or itself. */
	private int top(int index, Map<Integer, Integer> tops) {
		Integer known = tops.putIfAbsent(index, index);
		if (known != null) {
			return known;
		}
		Set<Integer> served = new HashSet<>();
		this.users.getOrDefault(index, Set.of()).forEach((user) -> served.add(top(user, tops)));
		Translation translation = this.steps.get(index).translation();
		int top = served.stream().findFirst().orElse(index);
		if (served.size() == 1 && !this.pinned.contains(index) && translation != null
				&& !translation.methods().isEmpty()
				&& this.steps.get(top).item().profiles().equals(this.steps.get(index).item().profiles())) {
			tops.put(index, top);
			return top;
		}
		return index;
	}

	/** Homes for the variants of a kind of infrastructure that serve no one bean. */
	private Map<Integer, Integer> sharedInfrastructure(Map<Integer, Integer> tops) {
		Map<List<?>, List<Integer>> families = new HashMap<>();
		for (int index = 0; index < this.steps.size(); index++) {
			Step step = this.steps.get(index);
			if (step.family() != null && step.translation() != null && !this.pinned.contains(index)
					&& this.steps.get(top(index, tops)).family() != null) {
				families.computeIfAbsent(List.of(step.family(), step.item().profiles()), (key) -> new ArrayList<>())
					.add(index);
			}
		}
		Map<Integer, Integer> shared = new HashMap<>();
		families.values()
			.stream()
			.filter((variants) -> variants.size() > 1)
			.forEach((variants) -> variants.forEach((variant) -> shared.put(variant, variants.get(0))));
		tops.clear();
		shared.forEach(tops::put);
		return shared;
	}

	/**
	 * The steps of one class, or of one XML file and the class that imports it.
	 *
	 * @param head the step that the class is for
	 * @param steps all of them, in the XML's order
	 */
	record Group(Step head, List<Step> steps) {
	}

}
