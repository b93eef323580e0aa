package dev.beanwright.conventions.rule.injection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Bean;
import dev.beanwright.conventions.model.Bean.Kind;
import dev.beanwright.conventions.model.InjectionPoint;
import dev.beanwright.conventions.model.InjectionPoint.Shape;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.modules.BuildModule;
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
	 * Whether a bean may yet fit, by a type and a name that many injection points share.
	 */
	private final Map<List<Object>, Boolean> hopes = new HashMap<>();

	Shortages(Project project, Application application) {
		this.project = project;
		this.application = application;
		this.named = new NamedShortages(project, application);
		this.ownTypes = new OwnTypeShortages(project, application);
	}

	Stream<Shortage> ofAnnotations(Bean consumer) {
		return Stream.concat(this.named.ofDependsOn(consumer), this.named.ofAdvice(consumer));
	}

	Optional<Shortage> of(Bean consumer, InjectionPoint point, boolean hasCandidate) {
		if (!point.understood()) {
			return this.named.ofResource(point);
		}
		if (hasCandidate) {
			return this.named.ofClash(point);
		}
		if (this.project.unread().mentions(point.type().simpleName()) || mayBeOneBean(point)
				|| this.application.ofType(point.type()).stream().anyMatch(Bean::isVague)) {
			return Optional.empty();
		}
		if (!this.application.ofType(point.type()).isEmpty()
				|| (!point.qualifiers().isEmpty() && !point.type().inProject())) {
			return this.named.ofQualifier(point);
		}
		TypeDecl type = point.type().declaration();
		if (type != null && type.inProject()) {
			return this.ownTypes.of(consumer, point, type)
				.filter((shortage) -> !this.hopes.computeIfAbsent(List.of(point.type(), point.name()),
						(key) -> this.application.beans().stream().anyMatch((bean) -> mayTurnOutToFit(bean, point))));
		}
		return (this.application.isSettled() && point.shape() == Shape.SINGLE) ? ofLibraryType(point).filter(
				(shortage) -> this.application.beans().stream().noneMatch((bean) -> mayBeOfLibraryType(bean, point)))
				: Optional.empty();
	}

	/** Whether a bean may be the whole collection that the point asks for. */
	private boolean mayBeOneBean(InjectionPoint point) {
		return point.shape() == Shape.ALL
				&& this.application.beans()
					.stream()
					.filter((bean) -> point.qualifiers().stream().allMatch((qualifier) -> qualifier.matches(bean)))
					.anyMatch((bean) -> bean.type() == null
							|| (bean.fits(point.variable().type()) != Match.NO
									&& bean.type().arguments().contains(point.type()))
							|| bean.names().contains(point.name()));
	}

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
		return method != null && method.body().returned() == null && bean.mayHide(point.type())
				&& (!declared.name().equals("java.lang.Object") || method.body()
					.creations()
					.stream()
					.anyMatch((made) -> made.created().type().is(point.type().name())));
	}

	private Optional<Shortage> ofLibraryType(InjectionPoint point) {
		BuildModule module = this.application.module();
		Type type = point.type();
		if (PLAIN_VALUE.matcher(type.name()).matches()) {
			return Optional.of(Shortage.at(point, true, "no bean has that type",
					"If it is a setting, add @Value(\"${...}\") or take it from a @ConfigurationProperties class."));
		}

		// A main class in a module that another application builds on may never be
		// started.
		boolean missing = LEFT_TO_APPLICATIONS.contains(type.name()) && module.usesOnlySpring()
				&& !isMadeBySecurity(type, module)
				&& this.project.applications()
					.stream()
					.noneMatch((other) -> !other.module().equals(module) && other.module().sees(module)
							&& !other.ofType(type).isEmpty());
		return missing
				? Optional.of(Shortage.at(point, true, "the application defines none, and Boot does not either",
						"Define one in a @Bean method"
								+ (type.simpleName().matches("Rest.*|WebClient") ? ", from Boot's builder." : ".")))
				: Optional.empty();
	}

	private boolean isMadeBySecurity(Type type, BuildModule module) {
		return type.simpleName().equals("AuthenticationManager")
				&& (!module.followsSpringFrom(5) || !this.application.xmlFiles().isEmpty());
	}

	// Without its jar, a library's class may extend any other that is not final.
	private static boolean mayBeOfLibraryType(Bean bean, InjectionPoint point) {
		Type type = bean.type();
		return type == null || bean.names().contains(point.name())
				|| (!PLAIN_VALUE.matcher(point.type().name()).matches() && type.supertypes()
					.stream()
					.anyMatch((parent) -> (parent.declaration() == null && !isInterfaceOf(type, parent))
							|| (!parent.inProject() && point.type().is(parent.name())
									&& !parent.name().equals("java.lang.AutoCloseable"))));
	}

	private static boolean isInterfaceOf(Type type, Type parent) {
		return Stream.ofNullable(type.declaration())
			.flatMap((declaration) -> declaration.hierarchy().stream())
			.noneMatch((owner) -> parent.equals(owner.superclass())) && !parent.equals(type);
	}

}
