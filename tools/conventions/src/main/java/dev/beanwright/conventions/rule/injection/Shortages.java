package dev.beanwright.conventions.rule.injection;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.rule.check.InHouseJars;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;

/**
 * The part of {@link MissingBean} that decides, for one application, whether a point goes
 * without a bean.
 */
final class Shortages {

	private static final Pattern PLAIN_VALUE = Pattern
		.compile("java\\.lang\\.(String|Integer|Long|Short|Boolean|Double|Float)"
				+ "|java\\.(time\\.(Duration|ZoneId)|io\\.File|nio\\.file\\.Path|net\\.UR[IL]|math\\.BigDecimal)");

	/** Boot defines no beans of these types. */
	static final Set<String> LEFT_TO_APPLICATIONS = Set.of("org.springframework.web.client.RestTemplate",
			"org.springframework.web.client.RestClient", "org.springframework.web.reactive.function.client.WebClient",
			"org.springframework.security.crypto.password.PasswordEncoder",
			"org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder",
			"org.springframework.security.authentication.AuthenticationManager", "org.modelmapper.ModelMapper",
			"java.time.Clock", "java.net.http.HttpClient", "java.util.concurrent.ExecutorService",
			"java.util.concurrent.ScheduledExecutorService");

	private final Project project;

	private final Application application;

	private final NamedShortages named;

	private final OwnTypeShortages ownTypes;

	/**
	 * The beans that may yet fit, by a point's type and name, which many points share.
	 */
	private final Map<List<Object>, List<Bean>> hopes = new HashMap<>();

	Shortages(Project project, Application application) {
		this.project = project;
		this.application = application;
		this.named = new NamedShortages(project, application);
		this.ownTypes = new OwnTypeShortages(project, application);
	}

	Stream<Shortage> ofAnnotations(Bean consumer) {
		return Stream.concat(this.named.ofDependsOn(consumer), this.named.ofAdvice(consumer));
	}

	Optional<Shortage> of(Bean consumer, InjectionPoint point, List<Bean> candidates) {
		if (!point.understood()) {
			return this.named.ofResource(point);
		}
		if (!candidates.isEmpty()) {
			return this.named.ofClash(point)
				.or(() -> new Switches(this.project, this.application).shortage(consumer, point, candidates));
		}
		if (this.project.unread().mentions(point.type().simpleName()) || mayBeOneBean(point)) {
			return Optional.empty();
		}
		if (!this.application.ofType(point.type()).isEmpty()
				|| (!point.qualifiers().isEmpty() && !point.type().inProject())) {
			return this.named.ofQualifier(consumer, point);
		}
		TypeDecl type = point.type().declaration();
		if (type != null && type.inProject()) {
			return this.ownTypes.of(consumer, point, type)
				.flatMap((shortage) -> unlessOneTurnsOutToFit(shortage, point));
		}
		return (this.application.isSettled() && point.shape() == Shape.SINGLE)
				? ofLibraryType(consumer, point)
					.filter((shortage) -> this.application.beans().stream().noneMatch((bean) -> resembles(bean, point)))
				: Optional.empty();
	}

	/** Whether a bean may be the whole collection that the point asks for. */
	private boolean mayBeOneBean(InjectionPoint point) {
		return point.shape() == Shape.ALL && this.application.beans()
			.stream()
			.filter((bean) -> point.qualifiers().stream().allMatch((qualifier) -> qualifier.matches(bean)))
			.anyMatch((bean) -> bean.type() == null
					|| (bean.fits(point.variable().type()) != Match.NO
							&& bean.type().toString().contains(point.type().simpleName()))
					|| bean.names().contains(point.name()));
	}

	private Optional<Shortage> unlessOneTurnsOutToFit(Shortage shortage, InjectionPoint point) {
		List<Bean> hopes = this.hopes.computeIfAbsent(List.of(point.type(), point.name()),
				(key) -> this.application.beans().stream().filter((bean) -> mayTurnOutToFit(bean, point)).toList());
		if (hopes.isEmpty()) {
			return Optional.of(shortage);
		}
		Bean bean = hopes.get(0);
		MethodDecl method = bean.method();
		// A point of the same class may count on the order of the methods.
		boolean hidden = hopes.size() == 1 && method != null && method.body().returned() != null
				&& bean.fits(point.type()) == Match.NO && !method.owner().equals(point.variable().owner());
		return Optional
			.of(Shortage.at(point, false,
					bean + " is declared as a " + bean.type() + ", so it fits only if it happens to be made first",
					"Declare " + point.type() + " as its return type, or ask for a " + bean.type() + "."))
			.filter((one) -> hidden && point.qualifiers().isEmpty());
	}

	// Once a bean exists, Spring goes by its class rather than by its declared type.
	private boolean mayTurnOutToFit(Bean bean, InjectionPoint point) {
		Type declared = bean.type();
		TypeDecl actual = bean.implementation();
		if (declared == null) {
			return bean.names().contains(point.name());
		}
		if (((bean.kind() != Kind.SCANNED || this.application.namesakes(point.type()).contains(bean))
				&& bean.fits(point.type()) != Match.NO)
				|| (actual != null && bean.method() != null && actual.type().is(point.type().name()))) {
			return true;
		}
		MethodDecl method = bean.method();
		return method != null && method.body().returned() == null && point.type().fits(declared) == Match.YES
				&& (!declared.name().equals("java.lang.Object") || method.body()
					.creations()
					.stream()
					.anyMatch((made) -> made.created().type().is(point.type().name())));
	}

	private Optional<Shortage> ofLibraryType(Bean consumer, InjectionPoint point) {
		BuildModule module = this.application.module();
		Type type = point.type();
		if (isPlain(type)) {
			return Optional.of(Shortage.at(point, true, "no bean has that type",
					"If it is a setting, add @Value(\"${...}\") or take it from a @ConfigurationProperties class."));
		}
		Optional<MethodDecl> unmarked = this.ownTypes.unmarkedFactory(type);
		if (unmarked.isPresent()) {
			return Optional.of(OwnTypeShortages.lacksBeanAnnotation(point, unmarked.get(), false));
		}
		if (type.name().equals("org.springframework.mail.javamail.JavaMailSender")) {
			// Whoever turns such a consumer on can set the host as well.
			return withoutMailHost(point).filter((shortage) -> consumer.guard().switches().isEmpty());
		}
		if (type.name().equals("org.springframework.cache.CacheManager")) {
			return withoutCaching(point);
		}
		if (!LEFT_TO_APPLICATIONS.contains(type.name()) || isMadeByStarter(type, module)
				|| InHouseJars.mayConfigure(this.application)) {
			return Optional.empty();
		}
		// A main class in a module that another application builds on may never be
		// started.
		Optional<Bean> elsewhere = this.project.applications()
			.stream()
			.filter((other) -> !other.module().equals(module) && other.module().sees(module))
			.flatMap((other) -> other.ofType(type).stream())
			.findFirst();
		if (elsewhere.isPresent()) {
			return Optional.of(Shortage.at(point, false,
					"the application in " + FileNames.nameOf(module.folder()) + " does not load " + elsewhere.get(),
					"Define one there too, or delete its main class if it is never started."));
		}
		boolean certain = !module.usesForeignStarter() && !module.usesInHouseJar() && module.isExact();
		return Optional.of(Shortage.at(point, certain,
				"the application defines none, and "
						+ (certain ? "Boot does not either" : "only a jar from outside Boot could"),
				"Define one in a @Bean method"
						+ (type.simpleName().matches("Rest.*|WebClient") ? ", from Boot's builder." : ".")));
	}

	private static boolean isPlain(Type type) {
		return PLAIN_VALUE.matcher(type.name()).matches();
	}

	private Optional<Shortage> withoutMailHost(InjectionPoint point) {
		Environment environment = this.project.environment(this.application);
		return Optional
			.of(Shortage.at(point, false, "Boot defines one only for spring.mail.host, which no settings file has",
					"Set it, or define a @Bean."))
			.filter((shortage) -> environment.isComplete() && !InHouseJars.mayConfigure(this.application)
					&& !UnresolvedPlaceholder.hasOutsideSettings(this.application, environment)
					&& environment.find("spring.mail.host").isEmpty()
					&& environment.find("spring.mail.jndi-name").isEmpty());
	}

	private Optional<Shortage> withoutCaching(InjectionPoint point) {
		return Optional
			.of(Shortage.at(point, false, "Boot defines one only under @EnableCaching, which the application lacks",
					"Add @EnableCaching, or define a @Bean."))
			.filter((shortage) -> this.application.annotations("Enable\\w*Caching").findAny().isEmpty()
					&& this.application.xmlFiles().isEmpty() && !InHouseJars.mayConfigure(this.application)
					&& !this.project.unread().mentions("EnableCaching"));
	}

	private boolean isMadeByStarter(Type type, BuildModule module) {
		return module.uses(type.simpleName().toLowerCase(Locale.ROOT) + "-spring")
				|| (type.simpleName().equals("AuthenticationManager")
						&& (module.springVersion().orElse(7) < 5 || this.application.xmlElements()
							.anyMatch((element) -> element.name().equals("authentication-manager"))));
	}

	// Without its jar, a library's hierarchy is a guess: an OAuth2RestTemplate is a
	// RestTemplate.
	private static boolean resembles(Bean bean, InjectionPoint point) {
		Type type = bean.type();
		if (type == null || bean.names().contains(point.name())) {
			return true;
		}
		List<String> words = Wording.words(point.type().simpleName().replace("ExecutorService", "Executor"));
		String kind = String.join("", words.subList(Math.max(words.size() - 2, 0), words.size()));
		return !isPlain(point.type()) && type.supertypes()
			.stream()
			.anyMatch((parent) -> parent.simpleName().contains(kind) && !parent.simpleName().endsWith("Builder")
					&& !parent.inProject() && (parent.declaration() == null || point.type().is(parent.name())));
	}

}
