package dev.beanwright.convert.compare;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.observe.Heap;
import dev.beanwright.convert.observe.Heap.Depth;
import dev.beanwright.convert.observe.Heap.Node;

/**
 * Walks two heaps side by side. Each object of one is paired with one object of the
 * other, so a second partner means that the forms share objects differently.
 */
final class StateWalk {

	/** Spring names an inner bean after the identity hash of its definition. */
	private static final Pattern INNER_NAME = Pattern.compile("[^\\s#]+( bean\\))?#\\p{XDigit}{5,8}(#\\d+)?");

	private static final Pattern IDENTITY = Pattern.compile("@\\p{XDigit}{5,8}\\b(?![.-])|(proxy\\d+\\.)?\\$Proxy\\d+");

	private static final Set<String> EMPTY = Set.of("null", "0");

	private final Heap before;

	private final Heap after;

	private final Change.Kind kind;

	private final List<Change> changes;

	private final Set<String> unobserved;

	private final Map<Integer, Pair> byOld = new HashMap<>();

	private final Map<Integer, Pair> byNew = new HashMap<>();

	private final Deque<Pair> open = new ArrayDeque<>();

	private final Set<String> partlyRead = new TreeSet<>();

	StateWalk(Heap before, Heap after, Change.Kind kind, List<Change> changes, Set<String> unobserved) {
		this.before = before;
		this.after = after;
		this.kind = kind;
		this.changes = changes;
		this.unobserved = unobserved;
	}

	void compare(Map<String, String> names) {
		this.before.roots()
			.entrySet()
			.stream()
			.sorted(Comparator.comparing((root) -> root.getKey().startsWith("&")))
			.forEach((root) -> {
				String name = root.getKey();
				String bean = name.replaceFirst("^&", "");
				Integer now = this.after.roots().get((name.equals(bean) ? "" : "&") + names.getOrDefault(bean, bean));
				if (now != null) {
					meet(new Pair(bean, null, name, root.getValue(), now));
				}
			});
		while (!this.open.isEmpty()) {
			compareParts(this.open.remove());
		}
		if (!this.partlyRead.isEmpty()) {
			this.unobserved.add("The private state of " + String.join(", ", this.partlyRead) + ".");
		}
	}

	private void meet(Pair pair) {
		Node old = this.before.nodes().get(pair.old());
		Node now = this.after.nodes().get(pair.now());
		Pair oldPartner = this.byOld.get(pair.old());
		Pair newPartner = this.byNew.get(pair.now());
		if (old.value() != null && now.value() != null) {
			if (!isSameValue(old, now)) {
				boolean onlyType = old.value().equals(now.value());
				report(pair, describe(old, null) + (onlyType ? " of " + old.type() : ""),
						describe(now, null) + (onlyType ? " of " + now.type() : ""), now.type().isEmpty());
			}
		}
		else if (oldPartner == null && newPartner == null && old.type().equals(now.type()) && old.value() == null
				&& now.value() == null) {
			this.byOld.put(pair.old(), pair);
			this.byNew.put(pair.now(), pair);
			this.open.add(pair);
		}
		else if (oldPartner == null || oldPartner.now() != pair.now()) {
			report(pair, describe(old, oldPartner), describe(now, newPartner), now.type().isEmpty());
		}
	}

	private static boolean isSameValue(Node old, Node now) {
		String first = String.valueOf(old.value());
		String second = String.valueOf(now.value());
		return old.type().equals(now.type()) && (first.equals(second) || INNER_NAME.matcher(first).matches()
				|| IDENTITY.matcher(first).replaceAll("@").equals(IDENTITY.matcher(second).replaceAll("@")));
	}

	private void compareParts(Pair pair) {
		Node old = this.before.nodes().get(pair.old());
		Node now = this.after.nodes().get(pair.now());
		if (old.depth() == Depth.NOT_AT_ALL || now.depth() == Depth.NOT_AT_ALL) {
			this.unobserved
				.add(pair.bean() + ": some of the objects that it holds are too many, or cannot be compared.");
			return;
		}
		if (old.depth() == Depth.PARTLY) {
			this.partlyRead.add(old.type().replaceFirst(".*\\.", ""));
		}
		boolean sameKeys = old.parts().keySet().equals(now.parts().keySet());
		old.parts().forEach((step, part) -> {
			Integer other = now.parts().get(step);
			if (other == null) {
				reportMember(pair, step, describe(this.before.nodes().get(part), this.byOld.get(part)), "absent");
			}
			else if (sameKeys || !step.equals(Heap.ORDER)) {
				meet(new Pair(pair.bean(), pair, step, part, other));
			}
		});
		now.parts().forEach((step, part) -> {
			if (!old.parts().containsKey(step)) {
				reportMember(pair, step, "absent", describe(this.after.nodes().get(part), this.byNew.get(part)));
			}
		});
	}

	private void report(Pair pair, String old, String now, boolean lost) {
		Pair owner = pair.owner();
		// After the close, timing may decide whether a lazily filled field is null.
		Change.Kind kind = (lost && this.kind == Change.Kind.STATE && (owner == null || owner.owner() == null))
				? Change.Kind.LOST : this.kind;
		String holder = this.kind + " " + ((owner != null) ? owner.old() : "");
		// If chance decides which slots are empty, it is a hash table, and all are noise.
		boolean emptySlot = owner != null && isArray(owner) && (EMPTY.contains(old) || EMPTY.contains(now));
		this.changes.add(new Change(pair.bean(), pair.path(), emptySlot ? holder : holder + pair.step(), arrays(owner),
				old, now, kind));
	}

	private void reportMember(Pair owner, String step, String old, String now) {
		this.changes.add(new Change(owner.bean(), owner.path() + step, this.kind + " " + owner.old(), arrays(owner),
				old, now, this.kind));
	}

	private List<String> arrays(@Nullable Pair last) {
		return Stream.iterate(last, Objects::nonNull, Pair::owner)
			.filter(this::isArray)
			.map((array) -> this.kind + " " + array.old())
			.toList();
	}

	private boolean isArray(Pair pair) {
		return this.before.nodes().get(pair.old()).type().endsWith("[]");
	}

	private static String describe(Node node, @Nullable Pair seen) {
		if (node.value() != null) {
			return node.type().equals(String.class.getName()) ? '"' + node.value() + '"' : node.value();
		}
		if (seen != null) {
			return ((seen.owner() != null) ? "the same object as " : "the bean ") + seen.path();
		}
		return "a separate " + node.type();
	}

	/**
	 * Two nodes that the same path leads to.
	 *
	 * @param bean the bean that the path starts at
	 * @param owner the objects that hold them, unless they are beans
	 * @param step the last step of the path
	 * @param old the node in the first heap
	 * @param now the node in the second
	 */
	private record Pair(String bean, @Nullable Pair owner, String step, int old, int now) {

		String path() {
			Deque<String> steps = new ArrayDeque<>();
			for (Pair pair = this; pair != null; pair = pair.owner()) {
				steps.push(pair.step());
			}
			return String.join("", steps);
		}

	}

}
