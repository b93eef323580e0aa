package dev.beanwright.conventions.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.environment.Environment;
import dev.beanwright.conventions.environment.Setting;
import dev.beanwright.conventions.environment.SettingsFiles;
import dev.beanwright.conventions.modules.BuildModule;
import dev.beanwright.conventions.modules.BuildModules;
import dev.beanwright.conventions.source.Site;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.syntax.Body.Creation;
import dev.beanwright.conventions.syntax.ClassPath;
import dev.beanwright.conventions.syntax.Declaration;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.Type;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.conventions.syntax.TypeIndex;
import dev.beanwright.conventions.syntax.Use;

/**
 * The model of one checkout, which is all that a rule looks at.
 */
public final class Project {

	private static final Pattern COMPILED = Pattern
		.compile("(^|/)src/(?!main/)|(^|/)src/main/(java|kotlin|groovy|scala)/");

	private final Catalogue catalogue;

	private final ClassPath classPath;

	private final SettingsFiles settings;

	private final SourceTree tree;

	private final boolean standardLayout;

	private final List<Application> applications;

	private final List<TypeDecl> beanClasses;

	private final Map<TypeDecl, Set<TypeDecl>> runtimeClasses = new HashMap<>();

	private final Set<TypeDecl> managed = new HashSet<>();

	private final Callers callers = new Callers(this);

	private @Nullable Set<String> leftOver;

	private @Nullable Tiers tiers;

	private @Nullable List<BeanCall> beanCalls;

	public Project(SourceTree tree, ClassPath classPath) {
		BuildModules modules = new BuildModules(tree, classPath.springVersion());
		this.classPath = classPath;
		this.tree = tree;
		this.standardLayout = tree.files().stream().anyMatch((file) -> file.path().contains("src/main/java/"));

		this.catalogue = new Catalogue(tree, modules, classPath);
		this.applications = new ApplicationFinder(this.catalogue).find(tree, modules);
		this.settings = new SettingsFiles(tree, modules, this::isLoadedAsProperties);
		this.settings.broken().forEach(tree::skip);
		this.beanClasses = types().stream().filter((type) -> !Roles.beanMethods(type).isEmpty()).toList();
		this.applications.forEach((application) -> application.beans().forEach(this::note));
	}

	// Unless it names a factory, the annotation knows nothing of YAML.
	private boolean isLoadedAsProperties(SourceFile file) {
		return this.applications.stream()
			.flatMap((application) -> application.annotations("PropertySources?"))
			.map(Map.Entry::getKey)
			.flatMap((annotation) -> Stream.concat(Stream.of(annotation), annotation.nested("value").stream()))
			.filter((annotation) -> annotation.values("factory").isEmpty())
			.flatMap((annotation) -> annotation.texts("value").stream())
			.anyMatch((location) -> file.path().endsWith("/" + XmlFiles.withoutPrefix(location)));
	}

	private void note(Bean bean) {
		TypeDecl registered = bean.registeredClass;
		if (registered != null && !registered.isAbstract()) {
			registered.hierarchy()
				.forEach((type) -> this.runtimeClasses.computeIfAbsent(type, (key) -> new LinkedHashSet<>())
					.add(registered));
		}
		Creation created = (bean.method != null) ? bean.method.body().returned() : null;
		Stream.concat(bean.types.stream(), Stream.ofNullable(created).map((creation) -> creation.created().type()))
			.flatMap(Type::ownDeclaration)
			.forEach((type) -> this.managed.addAll(type.hierarchy()));
	}

	/**
	 * Whether the place is left over: in a configuration, a component or an XML file that
	 * the Boot application of its module does not load. XML outside the source folders
	 * that nothing loads counts too, and so does Java in a folder that a build would not
	 * compile.
	 */
	public boolean isLeftOver(Site site) {
		if (this.leftOver == null) {
			Set<BuildModule> homes = this.applications.stream()
				.filter((one) -> one.isBoot() && one.isSettled() && !unread().mayLoadClasses())
				.map(Application::module)
				.collect(Collectors.toSet());
			this.leftOver = new HashSet<>();
			for (Application application : this.applications) {
				owners(application, homes::contains).forEach(this.leftOver::add);
			}
			if (this.standardLayout) {
				xml().all()
					.stream()
					.map((file) -> file.source().path())
					.filter((path) -> !path.contains("src/"))
					.forEach(this.leftOver::add);
			}
			this.applications.stream()
				.filter(Application::isWhole)
				.flatMap((one) -> owners(one, (module) -> true))
				.forEach(this.leftOver::remove);
		}
		return this.leftOver.contains(site.owner())
				|| (this.standardLayout && site.path().endsWith(".java") && !COMPILED.matcher(site.path()).find());
	}

	private static Stream<String> owners(Application application, Predicate<BuildModule> within) {
		return Stream.concat(
				application.classes()
					.stream()
					.filter((type) -> within.test(type.module()))
					.map(TypeDecl::qualifiedName),
				application.xmlFiles()
					.stream()
					.filter((file) -> within.test(file.module()))
					.map((file) -> file.source().path()));
	}

	public String lineAt(Site site) {
		return this.tree.line(site.path(), site.line());
	}

	public SourceTree tree() {
		return this.tree;
	}

	public TypeIndex index() {
		return this.catalogue.types;
	}

	public ClassPath classPath() {
		return this.classPath;
	}

	public XmlFiles xml() {
		return this.catalogue.xml;
	}

	public List<Application> applications() {
		return this.applications;
	}

	/** What Spring gives each injection point, in every application. */
	public Stream<Choice> choices() {
		return this.applications.stream().flatMap((application) -> application.choices().stream());
	}

	/** Every type that can matter to a rule. */
	public List<TypeDecl> types() {
		return this.catalogue.types.relevantTypes();
	}

	public List<TypeDecl> configurations() {
		return types().stream().filter(Roles::isConfiguration).toList();
	}

	/** The types that declare {@code Bean} methods. */
	public List<TypeDecl> beanClasses() {
		return this.beanClasses;
	}

	public List<MethodDecl> beanMethods() {
		return this.beanClasses.stream().flatMap((type) -> Roles.beanMethods(type).stream()).toList();
	}

	/** The fields, methods and constructors of every type that can matter. */
	public Stream<Declaration> members() {
		return types().stream()
			.flatMap((type) -> Stream.of(type.fields(), type.methods(), type.constructors()))
			.flatMap(List::stream);
	}

	/** Every type that can matter, its members and their parameters. */
	public Stream<Declaration> declarations() {
		Stream<Declaration> parameters = members()
			.flatMap((member) -> (member instanceof MethodDecl method) ? method.parameters().stream() : Stream.empty());
		return Stream.concat(Stream.concat(types().stream(), members()), parameters);
	}

	/** The registered classes that are this type or inherit from it. */
	public Set<TypeDecl> runtimeClasses(TypeDecl type) {
		return this.runtimeClasses.getOrDefault(type, Set.of());
	}

	/** Whether some bean is an instance of this type. */
	public boolean isManaged(TypeDecl type) {
		return this.managed.contains(type);
	}

	public boolean isAutoConfiguration(TypeDecl type) {
		return type.withEnclosing().anyMatch(this.catalogue::isAutoConfiguration);
	}

	/**
	 * Whether an import, a selector or other code names the class in order to load it.
	 */
	public boolean isImported(TypeDecl type) {
		return this.catalogue.imported.contains(type);
	}

	public boolean allowsOverriding(Application application) {
		// Boot forbids it only from 2.1.
		return application.module().boot().filter((boot) -> !boot.isAtLeast(2, 1)).isPresent()
				|| mayAllow(application, "allow-bean-definition-overriding", "setAllowBeanDefinitionOverriding");
	}

	/** Whether a server or an import may supply settings that are not in the checkout. */
	public boolean hasOutsideSettings(Application application) {
		Environment environment = environment(application);
		return application.module()
			.uses("starter-config", "config-client", "nacos-config", "apollo-client", "consul-config", "vault-config",
					"zookeeper-config", "kubernetes")
				|| !environment.find("spring.cloud.config.uri").isEmpty()
				// Many keep their settings out of the repository.
				|| (environment.settings().stream().noneMatch(Setting::isBoots) && application.module().usesOtherJars())
				|| environment.find("spring.config.import")
					.stream()
					.anyMatch((setting) -> !setting.value().contains("classpath:"));
	}

	public boolean allowsCycles(Application application) {
		return mayAllow(application, "allow-circular-references", "setAllowCircularReferences",
				"allowCircularReferences");
	}

	/** Whether a settings file, or the code that starts Boot, may turn a switch on. */
	private boolean mayAllow(Application application, String name, String... setters) {
		String key = "spring.main." + name;
		return environment(application).maySet(key, "true") || Stream
			.concat(Stream.of(key, key + "=true", "--" + key + "=true")
				.flatMap((text) -> index().using(Use.STRING, text)),
					Stream.of(setters).flatMap((setter) -> index().using(Use.CALL, setter)))
			.anyMatch((type) -> application.module().sees(type.module()));
	}

	public Environment environment(Application application) {
		return this.settings.of(application.module());
	}

	public UnreadCode unread() {
		return this.catalogue.unread;
	}

	public AutoConfigurations autoConfigurations() {
		return this.catalogue.listed;
	}

	/**
	 * Whether XML or a string in the code has the class's name, or unread code names it.
	 */
	public boolean isNamedInText(TypeDecl type) {
		return index().has(Use.STRING, type.qualifiedName()) || unread().mentions(type.name())
				|| xml().mention(type.qualifiedName());
	}

	public boolean isNamedInSettings(TypeDecl type) {
		return this.settings.of(type.module())
			.settings()
			.stream()
			.anyMatch((setting) -> setting.value().contains(type.qualifiedName()));
	}

	public boolean isNamedInTests(TypeDecl type) {
		return this.catalogue.tests.name(type);
	}

	public Callers callers() {
		return this.callers;
	}

	/**
	 * Whether what would stop the application is sure to matter. Among several contexts
	 * that nothing is seen to start, one may be left over, or be completed by a jar.
	 */
	public boolean isRunAsItStands(Application application) {
		return !application.module().excludesSources() && (application.isStarted()
				|| !application.module().usesOtherJars()
				|| this.applications.stream().allMatch((other) -> other.isLoose() || other.equals(application)));
	}

	/**
	 * The classes of the project that beans are instances of, without their supertypes.
	 */
	public List<TypeDecl> implementations() {
		return this.applications.stream().flatMap(Application::implementations).distinct().toList();
	}

	/** The applications that could be loaded together with this one, itself included. */
	public Stream<Application> around(Application application) {
		BuildModule module = application.module();
		return this.applications.stream()
			.filter((other) -> other.equals(application) || (!(application.isWhole() && other.isWhole())
					&& !Collections.disjoint(module.visible(), other.module().visible())));
	}

	/**
	 * Whether one of these beans has a profile meant for an application that lacks the
	 * rest.
	 */
	public boolean belongApart(List<Bean> beans) {
		return beans.size() == 2
				&& (isMeantElsewhere(beans.get(0), beans.get(1)) || isMeantElsewhere(beans.get(1), beans.get(0)));
	}

	/** Whether the beans are in one context together, always or under some profile. */
	public boolean meet(List<Bean> beans, Application application) {
		Match together = Bean.coexist(beans);
		return together == Match.YES || (together == Match.MAYBE && mayMeet(beans, application));
	}

	/**
	 * Whether beans that are not sure to meet do so under some profile. With no start in
	 * the checkout, its modules stand in for applications.
	 */
	public boolean mayMeet(List<Bean> beans, Application application) {
		return beans.stream().allMatch((bean) -> bean.guard().switches().isEmpty() && bean.guard().isSetByOperator())
				&& (application.isWhole() || this.applications.stream().noneMatch(Application::isWhole));
	}

	private boolean isMeantElsewhere(Bean guarded, Bean rival) {
		return !guarded.guard().profiles().isEmpty() && rival.guard().profiles().isEmpty() && this.applications.stream()
			.anyMatch((other) -> other.isWhole() && other.has(guarded) && !other.has(rival));
	}

	/** Whether several applications are built on the module. */
	public boolean isShared(BuildModule module) {
		return this.applications.stream()
			.filter(Application::isWhole)
			.map(Application::module)
			.filter((user) -> !user.equals(module) && user.sees(module))
			.distinct()
			.count() > 1;
	}

	public Tiers tiers() {
		if (this.tiers == null) {
			this.tiers = new Tiers(this.applications, this.beanClasses);
		}
		return this.tiers;
	}

	public List<BeanCall> beanCalls() {
		if (this.beanCalls == null) {
			Set<String> names = beanMethods().stream().map(MethodDecl::name).collect(Collectors.toSet());
			this.beanCalls = types().stream()
				.filter((type) -> type.file().configures())
				.flatMap((type) -> BeanCall.in(type, names).stream())
				.toList();
		}
		return this.beanCalls;
	}

}
