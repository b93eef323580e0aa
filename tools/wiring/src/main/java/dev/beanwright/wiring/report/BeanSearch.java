package dev.beanwright.wiring.report;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.toolsupport.Spelling;
import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.recording.Names;

/**
 * Finds the beans that someone means by a name or a type.
 */
public final class BeanSearch {

	private static final int MAX_SUGGESTIONS = 5;

	private final Report report;

	public BeanSearch(Report report) {
		this.report = report;
	}

	/**
	 * Matches a name or alias; failing that, a class or interface, simple or qualified.
	 */
	public List<BeanWiring> find(String query) {
		return this.report.bean(query)
			.map(List::of)
			.orElseGet(() -> this.report.beans().stream().filter((bean) -> hasType(bean, query)).toList());
	}

	/** Returns the beans whose names are nearest, the application's own first. */
	public List<String> suggest(String query) {
		String wanted = query.toLowerCase(Locale.ROOT);
		Map<String, Integer> distances = new LinkedHashMap<>();
		for (BeanWiring bean : this.report.beans()) {
			Stream.concat(Stream.of(bean.name(), Names.shorten(bean.type())), bean.aliases().stream())
				.map((name) -> distance(wanted, name.toLowerCase(Locale.ROOT)))
				.filter((distance) -> distance <= tolerance(wanted))
				.forEach((distance) -> distances.merge(bean.name(), distance, Math::min));
		}
		return distances.entrySet()
			.stream()
			.sorted(Map.Entry.comparingByValue())
			.limit(MAX_SUGGESTIONS)
			.map(Map.Entry::getKey)
			.toList();
	}

	private boolean hasType(BeanWiring bean, String query) {
		return typesOf(bean).stream().anyMatch((type) -> Names.denotes(query, type));
	}

	/** Returns the classes and interfaces by which a bean can be found. */
	public Set<String> typesOf(BeanWiring bean) {
		Set<String> types = new HashSet<>(List.of(bean.type(), bean.declaredType()));
		addSupertypes(this.report.typeOf(bean), types);
		return types;
	}

	private static void addSupertypes(@Nullable Class<?> type, Set<String> names) {
		if (type != null) {
			names.add(type.getName());
			addSupertypes(type.getSuperclass(), names);
			Stream.of(type.getInterfaces()).forEach((each) -> addSupertypes(each, names));
		}
	}

	private static int tolerance(String wanted) {
		return Math.max(2, wanted.length() / 4);
	}

	// A part of a name is always near enough.
	private static int distance(String wanted, String name) {
		if (Math.abs(wanted.length() - name.length()) > tolerance(wanted)) {
			return name.contains(wanted) ? tolerance(wanted) : Integer.MAX_VALUE;
		}
		return Spelling.distance(wanted, name);
	}

}
