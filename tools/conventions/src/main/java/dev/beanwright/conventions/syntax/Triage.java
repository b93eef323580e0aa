package dev.beanwright.conventions.syntax;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides from the surveys which files can matter to a rule, and whose bodies can.
 */
final class Triage {

	private static final Set<String> WIRING = Set.of("Component", "Service", "Repository", "Controller",
			"RestController", "ControllerAdvice", "RestControllerAdvice", "Autowired", "Qualifier", "Value", "Inject",
			"Named", "Resource", "PostConstruct", "PreDestroy", "ManagedBean", "Singleton", "ConfigurationProperties",
			"MessageEndpoint", "Endpoint", "JsonComponent", "JacksonComponent", "ShellComponent",
			"RepositoryRestController", "BasePathAwareController");

	/** These make a method matter, but only in a class that matters anyway. */
	private static final Set<String> ON_METHODS = Set.of("Transactional", "Async", "Cacheable", "CachePut",
			"CacheEvict", "Caching", "Retryable", "ConcurrencyLimit", "PreAuthorize", "PostAuthorize", "PreFilter",
			"PostFilter", "Secured", "RolesAllowed", "Scheduled", "Schedules", "EventListener",
			"TransactionalEventListener", "KafkaListener", "RabbitListener", "JmsListener", "RequestMapping",
			"GetMapping", "PostMapping", "PutMapping", "PatchMapping", "DeleteMapping");

	private static final Set<String> CONFIGURING = Set.of("Bean", "Configuration", "AutoConfiguration",
			"SpringBootApplication", "SpringBootConfiguration", "TestConfiguration", "EnableAutoConfiguration",
			"ComponentScan", "ComponentScans", "Import", "ImportResource", "EnableConfigurationProperties",
			"SpringCloudApplication", "EnableWebSecurity", "EnableWebFluxSecurity", "EnableMethodSecurity",
			"EnableGlobalMethodSecurity", "EnableReactiveMethodSecurity", "EnableRedisHttpSession");

	private static final Set<String> BUILDERS = Set.of("WebClient.Builder", "RestClient.Builder", "HttpClient.Builder",
			"OkHttpClient.Builder", "ChatClient.Builder", "Retrofit.Builder", "Feign.Builder", "HttpClientBuilder");

	private static final Set<String> LOADERS = Set.of("SpringApplication", "SpringApplicationBuilder",
			"AnnotationConfigApplicationContext", "ClassPathXmlApplicationContext", "FileSystemXmlApplicationContext",
			"GenericXmlApplicationContext", "ImportSelector", "DeferredImportSelector", "AdviceModeImportSelector",
			"ImportBeanDefinitionRegistrar");

	private final Set<String> wiring;

	private final Set<String> configuring;

	private final Set<String> onMembers;

	private final Set<Integer> wordsThatNeedBodies = new HashSet<>();

	private final boolean libraryAnnotations;

	Triage(List<Survey> surveys, boolean libraryAnnotations) {
		this.libraryAnnotations = libraryAnnotations;
		this.wiring = withComposed(WIRING, surveys);
		this.configuring = withComposed(CONFIGURING, surveys);
		this.onMembers = withComposed(ON_METHODS, surveys);
		this.onMembers.addAll(this.wiring);
		Stream.concat(BUILDERS.stream(), LOADERS.stream())
			.forEach((name) -> this.wordsThatNeedBodies.add(Use.NAME.hash(name)));
		// Whoever names a class with @Bean methods may call them, or extend it.
		Set<String> beanAnnotations = withComposed(Set.of("Bean"), surveys);
		surveys.stream()
			.filter((survey) -> !Collections.disjoint(beanAnnotations, survey.annotations))
			.forEach((survey) -> survey.typeNames.forEach((name) -> this.wordsThatNeedBodies.add(Use.NAME.hash(name))));
	}

	private static Set<String> withComposed(Set<String> annotations, List<Survey> surveys) {
		Set<String> all = new HashSet<>(annotations);
		List<Survey> declaring = surveys.stream().filter((survey) -> !survey.annotationNames.isEmpty()).toList();
		for (int before = 0; before < all.size();) {
			before = all.size();
			declaring.stream()
				.filter((survey) -> !Collections.disjoint(all, survey.annotations))
				.forEach((survey) -> all.addAll(survey.annotationNames));
		}
		return all;
	}

	boolean matters(Survey survey) {
		return survey.suspect || !Collections.disjoint(this.wiring, survey.annotations) || needsBodies(survey)
				|| (this.libraryAnnotations && !survey.annotations.isEmpty());
	}

	/** The simple names of the annotations that make a member matter. */
	Set<String> onMembers() {
		return this.onMembers;
	}

	// An enum's constants and an annotation's attributes look like methods, and all
	// count.
	boolean needsAllMethods(Survey survey) {
		return this.libraryAnnotations || !survey.annotationNames.isEmpty() || survey.declaresEnum;
	}

	boolean needsBodies(Survey survey) {
		return !Collections.disjoint(this.configuring, survey.annotations)
				|| survey.mentionsAny(this.wordsThatNeedBodies);
	}

}
