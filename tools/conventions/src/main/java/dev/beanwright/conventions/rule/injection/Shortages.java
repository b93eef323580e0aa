package dev.beanwright.conventions.rule.injection;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Declaration;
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

	Shortages(Project project, Application application) {
		this.project = project;
		this.application = application;
		this.named = new NamedShortages(project, application);
		this.ownTypes = new OwnTypeShortages(project, application);
	}

	Stream<Shortage> ofDependsOn(Bean consumer) {
		return this.named.ofDependsOn(consumer);
	}

	Optional<Shortage> of(Bean consumer, InjectionPoint point, List<Bean> candidates) {
		if (!point.understood()) {
			return this.named.ofResource(point);
		}
		if (!candidates.isEmpty()) {
			return switchedOff(consumer, point, candidates);
		}
		if (this.project.unread().mentions(point.type().simpleName())) {
			return Optional.empty();
		}
		if (!this.application.ofType(point.type()).isEmpty()
				|| (!point.qualifiers().isEmpty() && !point.type().inProject())) {
			return this.named.ofQualifier(consumer, point);
		}
		TypeDecl type = point.type().declaration();
		if (type != null && type.inProject()) {
			return this.ownTypes.of(consumer, point, type)
				.filter((shortage) -> this.application.beans()
					.stream()
					.noneMatch((bean) -> mayTurnOutToFit(bean, point)));
		}
		return (this.application.isSettled() && point.shape() == Shape.SINGLE) ? ofLibraryType(point)
				: Optional.empty();
	}

	// Once a bean exists, Spring goes by its class rather than by its declared type.
	private static boolean mayTurnOutToFit(Bean bean, InjectionPoint point) {
		Type declared = bean.type();
		TypeDecl actual = bean.implementation();
		if (declared == null) {
			return bean.names().contains(point.name());
		}
		if (bean.fits(point.type()) != Match.NO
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

	private Optional<Shortage> ofLibraryType(InjectionPoint point) {
		BuildModule module = this.application.module();
		Type type = point.type();
		boolean plain = PLAIN_VALUE.matcher(type.name()).matches();
		if (this.application.beans().stream().anyMatch((bean) -> resembles(bean, point, plain))) {
			return Optional.empty();
		}
		if (plain) {
			return Optional.of(Shortage.at(point, true, "no bean has that type",
					"If it is a setting, add @Value(\"${...}\") or take it from a @ConfigurationProperties class."));
		}
		Optional<MethodDecl> unmarked = OwnTypeShortages.unmarkedFactory(this.application, type);
		if (unmarked.isPresent()) {
			return Optional.of(OwnTypeShortages.lacksBeanAnnotation(point, unmarked.get(), false));
		}
		if (type.name().equals("org.springframework.mail.javamail.JavaMailSender")) {
			return withoutMailHost(point);
		}
		if (!LEFT_TO_APPLICATIONS.contains(type.name()) || module.usesInHouseJar() || isMadeByStarter(type, module)) {
			return Optional.empty();
		}
		boolean certain = !module.usesForeignStarter() && module.isExact();
		return Optional.of(Shortage.at(point, certain,
				"the application defines none, and "
						+ (certain ? "Boot does not either" : "only a starter from outside Boot could"),
				"Define one in a @Bean method"
						+ (type.simpleName().matches("Rest.*|WebClient") ? ", from Boot's builder." : ".")));
	}

	private Optional<Shortage> withoutMailHost(InjectionPoint point) {
		Environment environment = this.project.environment(this.application);
		return Optional
			.of(Shortage.at(point, false, "Boot defines one only for spring.mail.host, which no settings file has",
					"Set it, or define a @Bean."))
			.filter((shortage) -> environment.isComplete() && !this.application.module().usesInHouseJar()
					&& !UnresolvedPlaceholder.hasOutsideSettings(this.application, environment)
					&& environment.find("spring.mail.host").isEmpty()
					&& environment.find("spring.mail.jndi-name").isEmpty());
	}

	private boolean isMadeByStarter(Type type, BuildModule module) {
		return module.uses(type.simpleName().toLowerCase(Locale.ROOT) + "-spring")
				|| (type.simpleName().equals("AuthenticationManager")
						&& (module.springVersion().orElse(7) < 5 || this.application.xmlElements()
							.anyMatch((element) -> element.name().equals("authentication-manager"))));
	}

	// Without its jar, a library's hierarchy is a guess: an OAuth2RestTemplate is a
	// RestTemplate.
	private static boolean resembles(Bean bean, InjectionPoint point, boolean plain) {
		Type type = bean.type();
		if (type == null || bean.names().contains(point.name())) {
			return true;
		}
		List<String> words = Wording.words(point.type().simpleName().replace("ExecutorService", "Executor"));
		String kind = String.join("", words.subList(Math.max(words.size() - 2, 0), words.size()));
		return !plain && type.supertypes()
			.stream()
			.anyMatch((parent) -> parent.simpleName().contains(kind) && !parent.simpleName().endsWith("Builder")
					&& !parent.inProject() && (parent.declaration() == null || point.type().is(parent.name())));
	}

	/** Whether every candidate is off when the application is started as it stands. */
	private Optional<Shortage> switchedOff(Bean consumer, InjectionPoint point, List<Bean> candidates) {
		if (!this.application.isSettled() || !point.type().inProject() || !consumer.guard().isAlways()
				|| candidates.stream().anyMatch((bean) -> bean.guard().isAlways())
				|| this.project.unread().mentions(point.type().simpleName())) {
			return Optional.empty();
		}
		Environment environment = this.project.environment(this.application);
		Bean first = candidates.get(0);
		Set<String> known = environment.knownProfiles();
		Set<String> active = environment.defaultProfiles().orElse(Set.of("default"));
		// A profile that has settings of its own is one that somebody starts with.
		if (environment.isComplete()
				&& candidates.stream()
					.allMatch((bean) -> !bean.guard().admits(active) && (!active.contains("default")
							|| Collections.disjoint(known, bean.guard().profileNames())))
				&& (environment.defaultProfiles().isPresent() || candidates.stream().allMatch(first::equals))) {
			return Optional.of(Shortage.at(point, false,
					first + " needs the profile " + String.join(" and ", first.guard().profiles())
							+ ", which the settings do not turn on",
					"Correct the profile or turn it on, or define a bean for the other profiles."));
		}
		return Optional.ofNullable(first.definition())
			.filter((definition) -> candidates.stream().allMatch(first::equals) && environment.isComplete())
			.flatMap((definition) -> unsetSwitch(definition, environment))
			.map((key) -> Shortage.at(point, false,
					first + " needs the setting " + key + ", which no settings file has",
					"Set it, or put the same condition on the beans that need this one."));
	}

	private static Optional<String> unsetSwitch(Declaration definition, Environment environment) {
		return Stream.concat(definition.annotations().stream(), definition.owner().annotations().stream())
			.filter((annotation) -> annotation.type().simpleName().matches("ConditionalOn(Boolean)?Property")
					&& !annotation.isTrue("matchIfMissing") && !annotation.hasUnknown("prefix", "name", "value"))
			.flatMap((annotation) -> annotation.texts("name", "value")
				.stream()
				.map((name) -> annotation.texts("prefix")
					.stream()
					.map((prefix) -> prefix.replaceFirst("\\.?$", "."))
					.findFirst()
					.orElse("") + name))
			.filter((key) -> environment.find(key).isEmpty())
			.findFirst();
	}

}
