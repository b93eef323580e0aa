package dev.beanwright.conventions.rule.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.ComponentScan;
import dev.beanwright.conventions.model.InjectionPoints;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.model.Project;
import dev.beanwright.conventions.model.Roles;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.check.Check;
import dev.beanwright.conventions.rule.check.Reporter;
import dev.beanwright.conventions.rule.check.Wording;
import dev.beanwright.conventions.syntax.Annotation;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.Use;
import dev.beanwright.conventions.syntax.VariableDecl;

public final class OutsideScan implements Check {

	/** Annotations that do nothing unless their class is a bean. */
	private static final List<String> NEED_A_BEAN = List.of("RequestMapping", "GetMapping", "PostMapping", "Scheduled",
			"EventListener", "TransactionalEventListener", "KafkaListener", "RabbitListener", "JmsListener", "Aspect");

	/** Annotations that mean nothing on a method that defines no bean. */
	private static final String FOR_BEANS = "Primary|Profile|Scope|DependsOn|Order|ConfigurationProperties|Conditional.*";

	/** Spring's types whose beans take effect though nothing injects them. */
	private static final String PICKED_UP = ".*(FilterChain|Customizer|Decorator|Configurer|RegistrationBean|Runner|PostProcessor|Resolver|Manager|Source|Converter|ListenerContainer)";

	@Override
	public void run(Project project, Reporter reporter) {
		if (project.unread().mayLoadClasses()) {
			return;
		}
		List<Application> started = project.applications().stream().filter((one) -> !one.isLoose()).toList();
		Map<BuildModule, Application> homes = new HashMap<>();
		started.stream()
			.filter((one) -> one.isBoot() && one.isSettled() && !one.scans().isEmpty())
			.forEach((one) -> homes.putIfAbsent(one.module(), one));
		started.stream()
			.filter((one) -> !one.scans().stream().allMatch(ComponentScan::isKnown))
			.map(Application::module)
			.forEach(homes::remove);
		Map<String, List<TypeDecl>> byPackage = new LinkedHashMap<>();
		for (TypeDecl type : project.types()) {
			if (type.enclosing() == null && !type.isAbstract() && isMeantToLoad(type, homes.keySet(), started)
					&& !reporter.isSuppressedAt(type.site())
					&& started.stream()
						.noneMatch((one) -> one.classes().contains(type) || one.filtersOut(type)
								|| (Roles.isComponent(type) && one.isBoot() && one.scansAreaOf(type)))
					&& !isLoadedByName(type, project) && !isTurnedOff(type, "Configuration")) {
				byPackage
					.computeIfAbsent(type.module().folder() + ":" + type.file().packageName() + Roles.isComponent(type),
							(key) -> new ArrayList<>())
					.add(type);
			}
		}
		byPackage.values().forEach((types) -> report(types, homes.get(types.get(0).module()), reporter));
		NEED_A_BEAN.stream()
			.flatMap((name) -> project.index().using(Use.NAME, name))
			.flatMap((type) -> (type.isInterface() && type.subtypes().size() == 1) ? type.subtypes().stream()
					: Stream.of(type))
			.distinct()
			.filter((type) -> !type.isAbstract() && !Roles.isStereotyped(type)
					&& (homes.containsKey(type.module()) || started.stream().anyMatch((one) -> one.scansAreaOf(type))))
			.forEach((type) -> checkUnmarked(type, project, reporter));
		homes.values()
			.stream()
			.flatMap((home) -> home.classes().stream())
			.filter((type) -> type.inProject() && type.has(Names.CONFIGURATION))
			.flatMap((type) -> type.methods().stream())
			.forEach((method) -> checkUnmarked(method, project, reporter));
	}

	/**
	 * A method that looks like a definition, and that neither Spring nor other code
	 * calls.
	 */
	private static void checkUnmarked(MethodDecl method, Project project, Reporter reporter) {
		Type result = method.returnType();
		boolean meant = method.hasLike(FOR_BEANS)
				|| (method.annotations().isEmpty() && result.name().startsWith("org.springframework.")
						&& !method.isPrivate() && method.parameters().stream().noneMatch(OutsideScan::isPassedByHand));
		if (meant && !method.has(Names.BEAN) && !result.name().equals("void") && InjectionPoints.marker(method) == null
				&& (method.overrides() == Match.NO
						|| (method.overrides() == Match.MAYBE && !method.annotations().isEmpty()))
				&& Stream.of(Use.CALL, Use.OWN_CALL, Use.STRING)
					.noneMatch((use) -> project.index().has(use, method.name()))
				&& !project.unread().mentions(method.name())
				&& project.xml()
					.all()
					.stream()
					.flatMap((file) -> file.root().tree())
					.noneMatch((element) -> element.attribute("factory-method").equals(method.name()))
				&& method.owner().subtypes().isEmpty() && !isTurnedOff(method, "Bean")) {
			boolean madeElsewhere = result.inProject() && project.applications()
				.stream()
				.anyMatch((one) -> one.isWhole() && !one.ofType(result).isEmpty());
			boolean wouldAct = method.hasLike(FOR_BEANS) || result.simpleName().matches(PICKED_UP);
			reporter.add(method.site(), "", (wouldAct && !madeElsewhere) ? Severity.WARNING : Severity.ADVICE,
					method.name() + "() has no @Bean and nothing calls it, so its " + result + " is never made.",
					"Annotate it with @Bean, or delete it.");
		}
	}

	/** Whether its file has the annotation in a comment, as is done to turn code off. */
	private static boolean isTurnedOff(Declaration declaration, String annotations) {
		return Pattern.compile("(?m)^\\s*/[/*]\\s*@(" + annotations + ")\\b")
			.matcher(declaration.file().source().textOrEmpty())
			.find();
	}

	// A method that takes a plain value is a helper.
	private static boolean isPassedByHand(VariableDecl parameter) {
		return parameter.annotations().isEmpty() && parameter.type().boxed().name().startsWith("java.lang.");
	}

	private static boolean isMeantToLoad(TypeDecl type, Set<BuildModule> homes, List<Application> started) {
		boolean atHome = homes.contains(type.module());
		return Roles.isComponent(type) ? atHome
				: !Roles.beanMethods(type).isEmpty() && Roles.hasOnlyInertAnnotations(type)
						&& (atHome || started.stream().anyMatch((one) -> one.scansAreaOf(type)));
	}

	private static boolean isLoadedByName(TypeDecl type, Project project) {
		return project.isAutoConfiguration(type) || project.isImported(type) || project.isNamedInText(type)
				|| Roles.isRepositoryFragment(type) || (Roles.isConfiguration(type) && project.isNamedInTests(type))
				|| !type.subtypes().isEmpty() || type.inherits("org\\.flywaydb\\.core\\.api\\.migration\\..*")
				|| project.index().has(Use.CREATION, type.name())
				|| project.index()
					.using(Use.CLASS_LITERAL, type.name())
					.anyMatch((user) -> !user.file().path().equals(type.file().path()))
				|| project.isNamedInSettings(type);
	}

	private static void report(List<TypeDecl> types, @Nullable Application application, Reporter reporter) {
		TypeDecl first = types.get(0);
		String names = Wording.list(types.stream().map(TypeDecl::name).toList());
		if (application != null && Roles.isComponent(first)) {
			reporter.add(first.site(), "", false,
					"No application loads " + names + ": " + first.file().packageName() + " lies outside "
							+ Wording.scans(application) + ".",
					"Move the code below a scanned package, add its package to the scan, or delete it.");
		}
		else {
			// A bean of the project's own type would be missed if anything needed it, and
			// Feign's are kept out of the scan on purpose.
			boolean unnoticed = types.stream()
				.flatMap((type) -> Roles.beanMethods(type).stream())
				.anyMatch((method) -> !method.returnType().inProject()
						&& !method.returnType().name().startsWith("feign."))
					&& !Roles.isApplication(first);
			reporter.add(first.site(), "", unnoticed ? Severity.WARNING : Severity.ADVICE,
					"No application loads the @Bean methods of " + names + ", which no scan finds and nothing imports.",
					"Add @Configuration, import the class, or delete it.");
		}
	}

	private static Optional<Annotation> needForBean(TypeDecl type) {
		return type.hierarchy()
			.stream()
			.filter((owner) -> owner.equals(type) || owner.isInterface())
			.flatMap(TypeDecl::withMethods)
			.flatMap((declaration) -> declaration.annotations().stream())
			.filter((annotation) -> NEED_A_BEAN.contains(annotation.type().simpleName())
					&& !annotation.type().inProject())
			.findFirst();
	}

	/** Whether it may be left unloaded on purpose, or be put to use in another way. */
	private static boolean mayBeSpare(TypeDecl type, Project project) {
		return type.has(Deprecated.class.getName(), "org.aspectj.lang.annotation.Aspect") || type.ownHierarchy()
			.anyMatch((parent) -> !parent.equals(type) && (!parent.isInterface() || parent.subtypes().size() > 1))
				|| project.index().files(Use.NAME, type.name()).anyMatch((file) -> !file.equals(type.file().source()));
	}

	private static void checkUnmarked(TypeDecl type, Project project, Reporter reporter) {
		needForBean(type)
			.filter((annotation) -> !project.isManaged(type)
					&& !isTurnedOff(type, "Component|Service|(Rest)?Controller") && Roles.hasOnlyInertAnnotations(type)
					&& !isLoadedByName(type, project) && !type.module().uses("aspectj-maven-plugin", "freefair.aspectj")
					&& project.applications()
						.stream()
						.flatMap((one) -> one.scans().stream())
						.noneMatch((scan) -> scan.mayInclude(type)))
			.ifPresent((annotation) -> reporter.add(type.site(), "",
					mayBeSpare(type, project) ? Severity.ADVICE : Severity.WARNING,
					type.name() + " uses " + annotation + " but has no stereotype, so no application loads it.",
					"Annotate it with " + (annotation.toString().endsWith("Mapping") ? "@RestController or @Controller"
							: "@Component") + ", or delete it."));
	}

}
