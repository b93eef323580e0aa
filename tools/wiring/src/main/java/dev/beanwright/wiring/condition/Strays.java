package dev.beanwright.wiring.condition;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

import dev.beanwright.wiring.origin.Reach;
import dev.beanwright.wiring.recording.Names;

/**
 * Searches the class path for classes that the container never came across, or had no
 * reason to take. That is slow, so it happens only when someone asks.
 */
final class Strays {

	private static final String PROPERTIES = "org.springframework.boot.context.properties.ConfigurationProperties";

	private static final String MANAGEMENT = "org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration";

	private static final String DATA = "org.springframework.data.repository.";

	private final Conditions conditions;

	private final ClassFiles files;

	private final Territory territory;

	private final Reach reach;

	private final List<AnnotationMetadata> nearby;

	private final Walk components;

	/**
	 * Reads the organisation's classes.
	 * @param accountedFor the classes of beans and of known absences
	 */
	Strays(Conditions conditions, Territory territory, Reach reach, Set<String> accountedFor) {
		this.conditions = conditions;
		this.files = conditions.files();
		this.territory = territory;
		this.reach = reach;
		this.nearby = territory.organisations().stream().flatMap((name) -> this.files.under(name).stream()).toList();
		this.components = new Walk(conditions, territory, accountedFor);
		this.nearby.stream().filter(this::isStray).forEach((type) -> this.components.unseen(type, cause(type)));
		this.nearby.stream()
			.filter(this::isRepository)
			.forEach((type) -> this.components.offered(type, unregistered()));
	}

	/** Returns the organisation's components that lie outside the scan. */
	List<Missed> components() {
		return this.components.missed();
	}

	/** Returns the organisation's other classes that have a name or type. */
	List<Missed> unmarked(String query) {
		return explain(this.nearby.stream().filter(AnnotationMetadata::isConcrete), query);
	}

	/**
	 * Looks for a type on the whole class path, and beside it for its implementations.
	 */
	List<Missed> anywhere(String query) {
		List<AnnotationMetadata> named = this.files.named(query.contains(".") ? query : StringUtils.capitalize(query));
		Stream<AnnotationMetadata> neighbours = named.stream()
			.map((type) -> ClassUtils.getPackageName(type.getClassName()))
			.filter((name) -> name.contains(".") ? !name.matches("(javax?|org\\.springframework)\\..*")
					: !name.isEmpty())
			.distinct()
			.flatMap((name) -> this.files.under(name).stream());
		List<Missed> found = explain(neighbours.filter(this::isStray), query);
		// A bean's name is too likely to be that of some library's class by chance.
		return !found.isEmpty() ? found : explain(named.stream()
			.filter((type) -> this.territory.holds(type.getClassName()) || Names.denotes(query, type.getClassName())),
				query);
	}

	private List<Missed> explain(Stream<AnnotationMetadata> types, String query) {
		Walk walk = new Walk(this.conditions, this.territory, this.components.visited());
		types.forEach((type) -> walk.unseen(type, cause(type)));
		return walk.missed().stream().filter((each) -> each.answers(query)).toList();
	}

	private boolean isStray(AnnotationMetadata type) {
		return type.isConcrete() && (Walk.isComponent(type) || type.isAnnotated(PROPERTIES))
				&& !type.isAnnotated(MANAGEMENT);
	}

	private boolean isRepository(AnnotationMetadata type) {
		return type.isInterface() && !type.hasAnnotation(DATA + "NoRepositoryBean")
				&& this.files.supertypes(type.getClassName()).contains(DATA + "Repository");
	}

	private String unregistered() {
		return "it is a Spring Data repository, and no repository scan registered it" + this.conditions.boot()
			.bySource()
			.keySet()
			.stream()
			.filter((source) -> source.endsWith("RepositoriesAutoConfiguration"))
			.flatMap((source) -> this.files.read(source).stream())
			.flatMap((type) -> this.conditions.refusing(type, type.getClassName()).stream())
			.filter((verdict) -> !verdict.outcome().startsWith("@ConditionalOnClass"))
			.map((verdict) -> "; " + verdict.on() + " is off: " + verdict.outcome())
			.collect(Collectors.joining());
	}

	private String cause(AnnotationMetadata type) {
		String name = type.getClassName();
		String unscanned = (this.territory.isScanned(name) || !this.territory.holds(name)) ? ""
				: "; " + this.territory.outsideScan(name);
		if (!type.isConcrete()) {
			return "it is " + (type.isInterface() ? "an interface" : "abstract")
					+ ", and no class, @Bean method or registrar was found that provides it" + unscanned;
		}
		if (Walk.isComponent(type)) {
			List<String> selectors = this.reach.selectorsNaming().apply(name);
			return selectors.isEmpty() ? this.territory.outsideScan(name) + ", and nothing imports it"
					: "the selector " + String.join(" or ", selectors) + " did not choose it";
		}
		if (type.isAnnotated(PROPERTIES)) {
			return "it has @ConfigurationProperties, but no @EnableConfigurationProperties or "
					+ "@ConfigurationPropertiesScan registers it";
		}
		return "it has no stereotype such as @Component, and no @Bean method gives it" + unscanned;
	}

}
