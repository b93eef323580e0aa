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

	private final Set<Integer> wordsThatNeedBodies = new HashSet<>();

	private final boolean libraryAnnotations;

	Triage(List<Survey> surveys, boolean libraryAnnotations) {
		this.libraryAnnotations = libraryAnnotations;
		this.wiring = withComposed(WIRING, surveys);
		this.configuring = withComposed(CONFIGURING, surveys);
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

	boolean needsBodies(Survey survey) {
		return !Collections.disjoint(this.configuring, survey.annotations)
				|| survey.mentionsAny(this.wordsThatNeedBodies);
	}

}
