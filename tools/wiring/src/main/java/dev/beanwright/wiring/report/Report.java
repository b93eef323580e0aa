package dev.beanwright.wiring.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.jspecify.annotations.Nullable;

import dev.beanwright.wiring.BeanWiring;

/**
 * All that was read from a context.
 */
public final class Report {

	private final Map<String, BeanWiring> beans = new LinkedHashMap<>();

	private final Map<String, Class<?>> types;

	Report(List<BeanWiring> beans, Map<String, Class<?>> types) {
		beans.forEach((bean) -> this.beans.put(bean.name(), bean));
		this.types = types;
	}

	public List<BeanWiring> beans() {
		return List.copyOf(this.beans.values());
	}

	public Optional<BeanWiring> bean(String name) {
		return Optional.ofNullable(this.beans.get(name))
			.or(() -> this.beans.values().stream().filter((bean) -> bean.aliases().contains(name)).findFirst());
	}

	@Nullable Class<?> typeOf(BeanWiring bean) {
		return this.types.get(bean.name());
	}

}
