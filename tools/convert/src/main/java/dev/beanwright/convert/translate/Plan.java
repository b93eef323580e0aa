package dev.beanwright.convert.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.StringUtils;
import org.w3c.dom.Element;

import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.read.Item;
import dev.beanwright.convert.read.Places;
import dev.beanwright.convert.read.XmlContext;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.spring.Classes;

/**
 * Decides for each element of a context whether it is converted.
 */
public final class Plan {

	/** The conventions keep the variants of each of these in one class. */
	private static final List<String> FAMILIES = List.of("org.springframework.scheduling.TaskScheduler",
			"java.util.concurrent.Executor", "java.time.Clock", "javax.sql.DataSource",
			"org.springframework.transaction.TransactionManager",
			"org.springframework.transaction.support.TransactionTemplate", "org.springframework.jdbc.core.JdbcTemplate",
			"org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate",
			"org.springframework.jdbc.core.simple.JdbcClient", "org.springframework.cache.CacheManager");

	private final Knowledge known;

	private final Aliases aliases;

	private final Obstacles obstacles;

	private final Order order;

	private final Map<Item, Translation> translations = new HashMap<>();

	private final Map<Item, String> reasons = new HashMap<>();

	public Plan(XmlContext xml, @Nullable Survey survey, ClassLoader loader, String packageName) {
		this.known = Knowledge.of(xml, survey, loader, packageName);
		requireClasses();
		this.aliases = new Aliases(this.known.catalogue());
		this.obstacles = new Obstacles(this.known, this.aliases);
		this.order = new Order(this.known);
		Translator translator = new Translator(this.known, this.aliases);
		for (Item item : items()) {
			if (this.known.catalogue().isReplaced(item)) {
				this.translations.put(item, Translation.EMPTY);
				continue;
			}
			try {
				this.obstacles.check(item);
				this.translations.put(item, translator.translate(item));
			}
			catch (MustStay ex) {
				keep(item, String.valueOf(ex.getMessage()));
			}
		}
	}

	// Beside a configuration class, Spring loads the classes of lazy beans too.
	private void requireClasses() {
		Catalogue catalogue = this.known.catalogue();
		catalogue.beans()
			.filter((bean) -> bean.item().profiles().isEmpty() && catalogue.named(bean.name()).size() == 1)
			.forEach((bean) -> Parts.tree(bean.definition(), catalogue::effective).forEach((definition) -> {
				String name = definition.getBeanClassName();
				if (name != null && !Texts.isDynamic(name) && !catalogue.isPresent(name)) {
					throw new CannotRunException(
							((definition.getSource() instanceof Element element) ? Places.of(element)
									: bean.item().place()) + ": The class " + name + " is not on the class path.");
				}
			}));
	}

	private List<Item> items() {
		return this.known.catalogue().items();
	}

	/** Leaves an element in XML, unless it already has a reason to stay. */
	public void keep(Item item, String reason) {
		this.reasons.putIfAbsent(item, reason);
	}

	private boolean stays(Item item) {
		return this.reasons.containsKey(item);
	}

	/** Every element in its order, once all that the staying ones need stays too. */
	public List<Step> steps() {
		keepUnusedParents();
		int before;
		do {
			before = this.reasons.size();
			items().forEach(this::keepWhatItNeeds);
		}
		while (this.reasons.size() > before);
		delayLateScans();

		return items().stream()
			.map((item) -> new Step(item, stays(item) ? null : this.translations.get(item), this.reasons.get(item),
					this.obstacles.keepEverything() ? Set.of("(everything)") : this.order.keys(item),
					this.order.isEarly(item), family(item)))
			.toList();
	}

	private Stream<Defined> parents(Item item) {
		return this.known.catalogue()
			.of(item)
			.stream()
			.flatMap((bean) -> Parts.tree(bean.definition(), UnaryOperator.identity()))
			.map(BeanDefinition::getParentName)
			.filter(Objects::nonNull)
			.flatMap((name) -> this.known.catalogue().named(name).stream());
	}

	private void keepUnusedParents() {
		Set<Defined> used = items().stream().flatMap(this::parents).collect(Collectors.toSet());
		for (Item item : items()) {
			if (this.known.catalogue()
				.of(item)
				.stream()
				.anyMatch((bean) -> bean.definition().isAbstract() && !used.contains(bean))) {
				keep(item, "It is abstract and has no child here, so it may be the parent of beans in other files.");
			}
		}
	}

	private void keepWhatItNeeds(Item item) {
		if (item.tag().equals("alias") && this.aliases.target(item)
			.filter((bean) -> !stays(bean.item()) && bean.item().definesBeans())
			.isEmpty()) {
			keep(item, "It does not always name one and the same @Bean method.");
		}
		if (!stays(item)) {
			return;
		}
		parents(item).forEach((parent) -> keep(parent.item(),
				"It is the parent of " + item + " at " + item.place() + ", which stays."));
		keepDefinitionsReadBy(item);
		if (Mvc.isMvc(item)) {
			items().stream()
				.filter(Mvc::isMvc)
				.forEach((other) -> keep(other, "It shares Spring's beans with " + item + "."));
		}
		for (Defined bean : this.known.catalogue().of(item)) {
			this.known.catalogue()
				.named(bean.name())
				.stream()
				.dropWhile((other) -> !other.equals(bean))
				.filter((later) -> !bean.isScanned() && later.item().definesBeans())
				.forEach((later) -> keep(later.item(),
						"It may replace the definition at " + item.place() + ", which stays and would beat a @Bean."));
		}
	}

	private void keepDefinitionsReadBy(Item reader) {
		reader.definitionsRead()
			.stream()
			.flatMap((name) -> this.known.catalogue().named(name).stream())
			.forEach((bean) -> keep(bean.item(), reader + " at " + reader.place()
					+ " reads its definition, and would find no class or values in that of a @Bean method."));
	}

	// @ComponentScan registers its components before every @Bean and all imported XML.
	private void delayLateScans() {
		Map<String, Item> firstWithKey = new HashMap<>();
		List<Item> scans = new ArrayList<>();
		for (Item item : items()) {
			if (isComponentScan(item)) {
				this.order.keysIfFirst(item, scans)
					.stream()
					.sorted()
					.map(firstWithKey::get)
					.filter(Objects::nonNull)
					.findFirst()
					.ifPresent((earlier) -> this.translations.put(item, Scanners.translate(item, this.known,
							"would put the components before " + subject(earlier) + ", and the order can matter.")));
			}
			if (isComponentScan(item)) {
				scans.add(item);
			}
			else {
				this.order.keys(item).forEach((key) -> firstWithKey.putIfAbsent(key, item));
			}
		}
	}

	private boolean isComponentScan(Item item) {
		return Scans.isScan(item) && !stays(item)
				&& !Objects.requireNonNull(this.translations.get(item)).needsOwnClass();
	}

	private String subject(Item item) {
		return this.known.catalogue()
			.of(item)
			.stream()
			.findFirst()
			.map((bean) -> Words.identifier(bean.name()))
			.orElse(item.tag());
	}

	private @Nullable String family(Item item) {
		return FAMILIES.stream()
			.filter((family) -> this.known.catalogue()
				.of(item)
				.stream()
				.anyMatch((bean) -> Classes.is(this.known.surroundings().classOf(bean), family)))
			.findFirst()
			.map(StringUtils::unqualify)
			.orElse(null);
	}

	/** Whether some advice could match the classes being written. */
	public boolean advisesAnyBean() {
		return this.known.surroundings().advisesAnyBean();
	}

	public boolean hasBean(String name) {
		return this.known.catalogue().isInUse(name);
	}

	/**
	 * Whether a component scan of the XML or its application reaches the package being
	 * written.
	 */
	public boolean scansOwnPackage() {
		AntPathMatcher matcher = new AntPathMatcher(".");
		return Stream.concat(items().stream().filter(Scans::isScan).flatMap((item) -> Scans.packages(item).stream()),
				this.known.catalogue().application().stream().flatMap((one) -> one.survey().scannedPackages().stream()))
			.anyMatch((scanned) -> matcher.match(scanned + ".**", this.known.packageName()));
	}

	/** What the user should know of the elements that are converted. */
	public List<String> warnings() {
		return Stream
			.of(replacements().stream(), otherConstructors(), switchesThatBootOwns(),
					this.known.catalogue().application().flatMap(Application::warning).stream())
			.flatMap((warnings) -> warnings)
			.toList();
	}

	// Through a Boot application these elements stay, so none was named.
	private Stream<String> switchesThatBootOwns() {
		return items().stream()
			.filter((item) -> item.tag().matches("(mvc|tx):annotation-driven") && !stays(item)
					&& this.known.catalogue().isPresent("org.springframework.boot.SpringApplication"))
			.map((item) -> item.place() + ": " + item
					+ " became an annotation that turns Boot's own configuration off. "
					+ "If a Boot application imports this XML, convert again and name the application's class.");
	}

	private Stream<String> otherConstructors() {
		Catalogue catalogue = this.known.catalogue();
		return catalogue.beans()
			.filter((bean) -> bean.item().definesBeans() && !stays(bean.item())
					&& catalogue.effective(bean.definition()).isPrototype())
			.filter((bean) -> this.known.surroundings().classOf(bean).getConstructors().length > 1)
			.map((bean) -> bean.item().place() + ": Arguments given to getBean(\"" + bean.name()
					+ "\", ...) could choose another constructor in XML, and a @Bean method has one signature.");
	}

	/** A note for each definition that is left out because a later one replaces it. */
	private List<String> replacements() {
		return items().stream()
			.filter(this.known.catalogue()::isReplaced)
			.flatMap((item) -> item.definitions()
				.keySet()
				.stream()
				.flatMap((name) -> this.known.catalogue().named(name).stream())
				.map((bean) -> item.place() + ": " + item + " is left out, since the one at " + bean.item().place()
						+ " replaces it."))
			.toList();
	}

	public DormantAnnotations dormantAnnotations() {
		return new DormantAnnotations(this.known, this::stays);
	}

}
