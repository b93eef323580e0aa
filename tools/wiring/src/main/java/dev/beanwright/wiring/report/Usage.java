package dev.beanwright.wiring.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.springframework.beans.factory.BeanFactoryUtils;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.origin.Provenance;

/**
 * Who uses whom, and the tiers that follow from it.
 */
final class Usage {

	private final Map<String, Set<String>> users = new HashMap<>();

	private final Map<String, Provenance> provenances;

	Usage(Map<String, List<Injection>> injections, Map<String, Provenance> provenances, Stream<BeanWiring> inChildren) {
		this.provenances = provenances;
		injections.forEach(this::add);
		inChildren.filter((bean) -> !provenances.containsKey(bean.name()))
			.forEach((bean) -> add(bean.name(), bean.injections()));
	}

	private void add(String user, List<Injection> points) {
		points.stream()
			.flatMap((point) -> Beans.targets(point).stream())
			.map(BeanFactoryUtils::transformedBeanName)
			.forEach((target) -> this.users.computeIfAbsent(target, (key) -> new TreeSet<>()).add(user));
	}

	List<String> usersOf(String name) {
		return List.copyOf(this.users.getOrDefault(name, Set.of()));
	}

	int tierOf(String name) {
		List<String> users = usersInGroup(name);
		if (users.isEmpty()) {
			return 1;
		}
		return users.stream().anyMatch((user) -> usersInGroup(user).isEmpty()) ? 2 : 3;
	}

	private List<String> usersInGroup(String name) {
		String group = groupOf(name);
		return usersOf(name).stream()
			.filter((user) -> !user.equals(name) && this.provenances.containsKey(user) && groupOf(user).equals(group))
			.toList();
	}

	private String groupOf(String name) {
		return Objects.requireNonNull(this.provenances.get(name)).group();
	}

}
