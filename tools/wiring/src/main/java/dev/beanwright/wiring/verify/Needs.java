package dev.beanwright.wiring.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which beans Spring fetches in order to create which.
 */
final class Needs {

	private final Map<String, List<Need>> byBean = new HashMap<>();

	void add(Need need) {
		this.byBean.computeIfAbsent(need.bean(), (bean) -> new ArrayList<>()).add(need);
	}

	/** Returns these beans, and all that creating them creates. */
	Set<String> reachedFrom(List<String> roots) {
		Set<String> reached = new HashSet<>();
		roots.forEach((root) -> visit(root, (need) -> true, new ArrayList<>(), reached, new ArrayList<>()));
		return reached;
	}

	/** Returns the cycles that are made of needs of one kind. */
	List<List<Need>> cycles(List<String> beans, Predicate<Need> kind) {
		List<List<Need>> cycles = new ArrayList<>();
		Set<String> visited = new HashSet<>();
		beans.forEach((bean) -> visit(bean, kind, new ArrayList<>(), visited, cycles));
		return cycles;
	}

	private void visit(String bean, Predicate<Need> kind, List<Need> path, Set<String> visited,
			List<List<Need>> cycles) {
		if (!visited.add(bean)) {
			int start = path.stream().map(Need::bean).toList().indexOf(bean);
			if (start >= 0) {
				cycles.add(List.copyOf(path.subList(start, path.size())));
			}
			return;
		}
		for (Need need : this.byBean.getOrDefault(bean, List.of())) {
			if (kind.test(need)) {
				path.add(need);
				visit(need.target(), kind, path, visited, cycles);
				path.remove(path.size() - 1);
			}
		}
	}

	/**
	 * One bean's need of another.
	 *
	 * @param bean the one that has the need
	 * @param target the one that it needs
	 * @param through the injection point or reference
	 * @param early whether the target is needed before the bean's object exists
	 */
	record Need(String bean, String target, String through, boolean early) {
	}

}
