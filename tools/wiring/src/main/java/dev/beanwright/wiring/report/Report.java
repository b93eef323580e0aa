package dev.beanwright.wiring.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.Assert;

import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.condition.Absences;
import dev.beanwright.wiring.recording.Recorder;
import dev.beanwright.wiring.recording.Replica;

/**
 * All that was read from a context and its parents.
 */
public final class Report {

	static final Comparator<BeanWiring> ORDER = Comparator.comparing((BeanWiring bean) -> !bean.own())
		.thenComparing(BeanWiring::group)
		.thenComparingInt(BeanWiring::tier)
		.thenComparing(BeanWiring::name);

	private final Map<String, BeanWiring> beans = new LinkedHashMap<>();

	private final List<Level> levels;

	private Report(List<Level> levels) {
		this.levels = levels;
		// A bean hides those of its name further up.
		Map<String, BeanWiring> visible = new HashMap<>();
		levels.forEach((level) -> level.beans().forEach((bean) -> visible.putIfAbsent(bean.name(), bean)));
		visible.values().stream().sorted(ORDER).forEach((bean) -> this.beans.put(bean.name(), bean));
	}

	public static Report of(ApplicationContext context) {
		Assert.state(context instanceof ConfigurableApplicationContext,
				"The wiring can be read only from a ConfigurableApplicationContext");
		List<Level> levels = new ArrayList<>();
		ApplicationContext each = context;
		while (each instanceof ConfigurableApplicationContext configurable) {
			Recorder factory = Replica.orRecorderOf(configurable);
			levels.add(factory.withoutCreatingBeans(() -> new WiringReader(factory, configurable, levels).read()));
			each = each.getParent();
		}
		return new Report(levels);
	}

	public List<BeanWiring> beans() {
		return List.copyOf(this.beans.values());
	}

	/** Returns the beans that a snapshot holds. */
	public List<BeanWiring> reviewed() {
		return this.levels.get(0).asDefined().stream().filter(BeanWiring::own).sorted(ORDER).toList();
	}

	public Optional<BeanWiring> bean(String name) {
		return Optional.ofNullable(this.beans.get(name))
			.or(() -> this.beans.values().stream().filter((bean) -> bean.aliases().contains(name)).findFirst());
	}

	@Nullable Class<?> typeOf(BeanWiring bean) {
		return this.levels.get(bean.level()).types().get(bean.name());
	}

	public Set<String> typesOf(Absence absence) {
		return this.levels.get(0).absences().typesOf(absence);
	}

	public List<Absence> absent() {
		return absent(Absences::all);
	}

	public List<Absence> absent(String query) {
		List<Absence> found = absent((absences) -> absences.of(query));
		boolean answered = !found.isEmpty() || !new BeanSearch(this).find(query).isEmpty();
		return answered ? found : this.levels.get(0).absences().anywhere(query);
	}

	// What one context lacks, another may have, or may have an account of.
	private List<Absence> absent(Function<Absences, List<Absence>> search) {
		Set<String> sources = this.beans.values()
			.stream()
			.map((bean) -> bean.origin().source())
			.collect(Collectors.toCollection(HashSet::new));
		return this.levels.stream()
			.flatMap((level) -> search.apply(level.absences()).stream())
			.filter((absence) -> sources.add(absence.source()))
			.sorted(Comparator.comparing((absence) -> !absence.own()))
			.toList();
	}

	/**
	 * What was read from one context.
	 *
	 * @param beans its beans as they are
	 * @param asDefined the same, but as their definitions say, whatever a test replaced
	 * @param types their classes
	 * @param absences what it lacks
	 */
	record Level(List<BeanWiring> beans, List<BeanWiring> asDefined, Map<String, Class<?>> types, Absences absences) {
	}

}
