package dev.beanwright.wiring.condition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.function.SingletonSupplier;

import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Verdict;
import dev.beanwright.wiring.origin.AutoConfigurations;
import dev.beanwright.wiring.origin.Reach;
import dev.beanwright.wiring.recording.BeanTypes;
import dev.beanwright.wiring.recording.Definitions;
import dev.beanwright.wiring.recording.Recorder;

/**
 * The definitions that one context could have had.
 */
public final class Absences {

	private static final int MAX_RIVALS = 10;

	private final Map<Class<?>, List<Injection.Rival>> rivals = new HashMap<>();

	private final List<Missed> keptOut = new ArrayList<>();

	private final Supplier<Strays> strays;

	private final ClassFiles files;

	public Absences(Recorder factory, BeanTypes types, Conditions conditions, Reach reach,
			List<String> applicationPackages) {
		List<BeanDefinition> definitions = Stream.of(factory.getBeanDefinitionNames())
			.map(factory::getBeanDefinition)
			.map(Definitions::original)
			.filter((definition) -> definition.getFactoryMethodName() == null)
			.toList();
		ClassFiles files = conditions.files();
		this.files = files;
		// A scan for repositories or mappers finds other things than components.
		Stream<String> scanned = classesOf(definitions, ScannedGenericBeanDefinition.class)
			.filter((name) -> files.read(name).filter(Walk::isComponent).isPresent());
		Territory territory = new Territory(reach.packages(), scanned, applicationPackages);
		Set<String> beanClasses = types.classNames();
		Walk walk = new Walk(conditions, territory,
				classesOf(definitions, BeanDefinition.class).collect(Collectors.toSet()));
		if (conditions.boot().recorded()) {
			AutoConfigurations.listed(factory.getBeanClassLoader())
				.forEach((name) -> files.read(name).ifPresent((type) -> autoConfiguration(type, conditions, walk)));
		}
		classesOf(definitions, AnnotatedBeanDefinition.class)
			.forEach((name) -> files.read(name).ifPresent(walk::present));
		territory.scanned()
			.stream()
			.flatMap((name) -> files.under(name).stream())
			.filter((type) -> type.isConcrete() && Walk.isComponent(type))
			.forEach((type) -> walk.offered(type,
					beanClasses.contains(type.getClassName()) ? null : passedOver(type, conditions)));
		reach.imported().forEach((name) -> files.read(name).ifPresent((type) -> walk.offered(type, null)));
		this.keptOut.addAll(walk.missed());
		reach.profiledOut().forEach((bean) -> this.keptOut.add(profiledOut(bean, conditions)));
		this.keptOut.sort(Missed.BY_INTEREST);
		Set<String> accountedFor = new HashSet<>(walk.visited());
		accountedFor.addAll(beanClasses);
		this.keptOut.forEach((each) -> accountedFor.add(each.absence().type()));
		this.strays = SingletonSupplier.of(() -> new Strays(conditions, territory, reach, accountedFor));
	}

	private static Stream<String> classesOf(List<BeanDefinition> definitions, Class<? extends BeanDefinition> kind) {
		return definitions.stream()
			.filter(kind::isInstance)
			.flatMap((definition) -> Stream.ofNullable(Definitions.className(definition)))
			.distinct();
	}

	private static void autoConfiguration(AnnotationMetadata type, Conditions conditions, Walk walk) {
		if (conditions.boot().excluded().contains(type.getClassName())) {
			walk.unseen(type, "this auto-configuration is excluded, by an annotation or spring.autoconfigure.exclude");
		}
		else {
			walk.offered(type, "this auto-configuration was not imported: auto-configuration is off, or filtered");
		}
	}

	private static String passedOver(AnnotationMetadata type, Conditions conditions) {
		return conditions.wasRegistered(type.getClassName()) ? "it was scanned, and then replaced or removed"
				: "a filter of the scan leaves it out";
	}

	private static Missed profiledOut(Reach.XmlBean bean, Conditions conditions) {
		Verdict cause = new Verdict(bean.source(),
				conditions.describe(bean.profiles(), "<beans profile=\"%s\">", false));
		return new Missed(new Absence(bean.name(), bean.type(), bean.source(), true, List.of(cause)),
				conditions.files().beanTypes(bean.type()));
	}

	/** Returns the beans of a type that a profile, condition or exclusion removed. */
	public List<Injection.Rival> rivals(Class<?> type) {
		return (type == Object.class) ? List.of()
				: this.rivals.computeIfAbsent(type,
						(key) -> this.keptOut.stream()
							.filter((each) -> each.types().contains(type.getName()) && !each.isRemote())
							.limit(MAX_RIVALS)
							.map(Missed::absence)
							.map((absence) -> new Injection.Rival(absence.name(),
									absence.source() + " is left out: " + absence.keptOutBy().get(0).outcome()))
							.toList());
	}

	/** Returns what the container kept out, and the components that it never saw. */
	public synchronized List<Absence> all() {
		return ranked(known());
	}

	/** Returns what could have given a name or type, unmarked classes included. */
	public synchronized List<Absence> of(String query) {
		return ranked(Stream.concat(known().filter((each) -> each.answers(query)),
				this.strays.get().unmarked(query).stream()));
	}

	/** Returns the types as which the missing bean could have been asked for. */
	public synchronized Set<String> typesOf(Absence absence) {
		return this.files.beanTypes(absence.type());
	}

	/** Searches the whole class path for a type. */
	public synchronized List<Absence> anywhere(String query) {
		return ranked(this.strays.get().anywhere(query).stream());
	}

	private Stream<Missed> known() {
		return Stream.concat(this.keptOut.stream(), this.strays.get().components().stream());
	}

	private static List<Absence> ranked(Stream<Missed> missed) {
		return missed.sorted(Missed.BY_INTEREST).map(Missed::absence).distinct().toList();
	}

}
