package dev.beanwright.conventions.rule;

import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.scheduling.config.ScheduledTaskHolder;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

/**
 * Holds the examples that {@code explain} prints against the compiler, the checker and
 * Spring.
 */
class RuleExamplesTests {

	private static final String DOMAIN = """
			class Loans {}
			record LoanDesk(Loans loans) {}
			record Catalogue(String site) {}
			record FinePolicy(int days) {}
			record ReturnDesk(FinePolicy policy) {}
			record Reminders(Clock clock) {}
			record Holds(Clock clock) {}
			""";

	/** What an example takes for granted, and what shows its fault. */
	private static final Map<Rule, String> SURROUNDINGS = Map.of(Rule.LOMBOK_DROPS_QUALIFIER, """
			@Configuration(proxyBeanMethods = false) class BranchCatalogueConfig {
				static final String BRANCH_CATALOGUE = "branchCatalogue";
				@Bean public Catalogue branchCatalogue() { return new Catalogue("branch"); }
			}
			@Configuration(proxyBeanMethods = false) class CentralCatalogueConfig {
				@Bean public Catalogue centralCatalogue() { return new Catalogue("central"); }
			}""", Rule.MIXED_INJECTION, """
			@Configuration(proxyBeanMethods = false) class BranchCatalogueConfig {
				@Bean public Catalogue branchCatalogue() { return new Catalogue("branch"); }
			}
			@Configuration(proxyBeanMethods = false) class CentralCatalogueConfig {
				@Bean @Primary public Catalogue centralCatalogue() { return new Catalogue("central"); }
			}""", Rule.STATIC_INJECTION, """
			@Configuration(proxyBeanMethods = false) class ClockConfig {
				@Bean public Clock clock() { return Clock.systemUTC(); }
			}""", Rule.PROXY_BYPASSED, """
			@Configuration(proxyBeanMethods = false) @EnableAsync class TaskExecutorConfig {
				final List<Runnable> tasks = new ArrayList<>();
				@Bean public Executor taskExecutor() { return this.tasks::add; }
			}""", Rule.CONFIG_INJECTION, "@Component class OpenLoans extends Loans {}", Rule.REGISTERED_TWICE,
			"@Configuration(proxyBeanMethods = false) @EnableScheduling class SchedulingConfig {}",
			Rule.UNLISTED_AUTO_CONFIGURATION,
			"""
					@SpringBootApplication class LibraryApplication {}
					@AutoConfiguration class LoansAutoConfiguration { @Bean public Loans loans() { return new Loans(); } }""");

	@TempDir
	static Path folder;

	private static URLClassLoader classes;

	@BeforeAll
	static void writeAndCompile() throws IOException {
		for (Rule rule : Rule.values()) {
			write(rule, "bad");
			write(rule, "good");
		}
		for (Rule rule : fixableExamples()) {
			write(rule, "fixed");
			new Checker(root(rule, "fixed")).preset(Preset.STRICT).fix(List.of(rule)).write();
		}
		classes = Fixtures.compile(folder.resolve("sources"), folder.resolve("classes"), true);
	}

	@AfterAll
	static void releaseClasses() throws IOException {
		classes.close();
	}

	@ParameterizedTest
	@EnumSource
	void badExampleGivesItsFinding(Rule rule) {
		assertThat(check(rule, "bad").findings()).map(Finding::rule).contains(rule.id());
	}

	// A split needs an application that scans the class, and the example has none.
	static List<Rule> fixableExamples() {
		return Rule.withFixes().stream().filter((rule) -> rule != Rule.SINGLE_TOP_LEVEL).toList();
	}

	@ParameterizedTest
	@MethodSource("fixableExamples")
	void fixedExampleHasNoFindingAndStartsWithTheSameBeans(Rule rule) {
		assertThat(check(rule, "fixed").findings()).map(Finding::rule).doesNotContain(rule.id());
		try (ConfigurableApplicationContext bad = start(rule, "bad");
				ConfigurableApplicationContext fixed = start(rule, "fixed")) {
			assertThat(fixed.getBeanDefinitionNames()).containsExactly(bad.getBeanDefinitionNames());
		}
	}

	@ParameterizedTest
	@EnumSource
	void goodExampleGivesNoFindingAtAll(Rule rule) {
		assertThat(check(rule, "good").findings()).isEmpty();
	}

	@ParameterizedTest
	@CsvSource({ "UNPROXYABLE_CONFIG, may not be final",
			"DUPLICATE_BEAN_NAME, Invalid bean definition with name 'catalogue'",
			"MULTIPLE_PRIMARY, more than one 'primary'", "AMBIGUOUS_INJECTION, found 2",
			"LOMBOK_DROPS_QUALIFIER, found 2", "XML_INVALID, autodetect", "XML_UNRESOLVED, No bean named 'loan'",
			"MISSING_BEAN, No qualifying bean", "DEPENDENCY_CYCLE, currently in creation",
			"UNPROXYABLE_BEAN, Cannot subclass final class",
			"UNRESOLVED_PLACEHOLDER, Could not resolve placeholder 'loans.day'",
			"INVALID_DEFINITION, must consist of 6 fields" })
	void badExampleDoesNotStartAndItsTwinDoes(Rule rule, String cause) {
		assertThatThrownBy(() -> start(rule, "bad")).hasStackTraceContaining(cause);
		assertThatNoException().isThrownBy(() -> start(rule, "good").close());
	}

	@Test
	void unproxiedCallBuildsASecondObject() {
		assertOnlyGood(Rule.UNPROXIED_BEAN_CALL,
				(context) -> field(context.getBean("loanDesk"), "loans") == context.getBean("loans"));
	}

	@Test
	void instancePostProcessorCostsItsClassThePostProcessing() {
		// Had it been made in turn, the configuration would come after the
		// post-processor.
		assertOnlyGood(Rule.STATIC_POST_PROCESSOR, (context) -> {
			List<String> order = List.of(context.getBeanFactory().getSingletonNames());
			return order.indexOf("placeholderConfig") > order.indexOf("placeholderConfigurer");
		});
	}

	@Test
	void primaryBeatsTheParameterName() {
		assertOnlyGood(Rule.PRIMARY_BEATS_NAME,
				(context) -> List.of(context.getBeanFactory().getDependenciesForBean("kiosk"))
					.contains("branchCatalogue"));
	}

	@Test
	void javaxCallbackNeverRuns() {
		assertOnlyGood(Rule.JAVAX_ANNOTATION, (context) -> field(context.getBean("kiosk"), "open").equals(true));
	}

	@Test
	void staticFieldStaysNull() {
		assertOnlyGood(Rule.STATIC_INJECTION, (context) -> field(context.getBean("kiosk"), "clock") != null);
	}

	@Test
	void sharedBuilderKeepsTheHeader() {
		assertOnlyGood(Rule.SHARED_BUILDER, (context) -> {
			HttpHeaders left = new HttpHeaders();
			context.getBean(WebClient.Builder.class).defaultHeaders(left::addAll);
			return left.isEmpty();
		});
	}

	@ParameterizedTest
	@ValueSource(strings = { "bad", "good" })
	void autowiredBesideResourceChangesNothing(String kind) {
		try (ConfigurableApplicationContext context = start(Rule.MIXED_INJECTION, kind)) {
			assertThat(field(context.getBean("kiosk"), "branchCatalogue")).isSameAs(context.getBean("branchCatalogue"));
		}
	}

	@ParameterizedTest
	@CsvSource({ "OUTSIDE_SCAN, kiosk", "FRAGILE_CONDITION, standardRenewals" })
	void beanIsPassedOver(Rule rule, String bean) {
		assertOnlyGood(rule, (context) -> context.containsBean(bean));
	}

	@ParameterizedTest
	@CsvSource({ "bad, true", "good, false" })
	void listOfNegationsHoldsUnderEachOfItsProfiles(String kind, boolean loaded) {
		try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
			context.setClassLoader(classes);
			context.getEnvironment().setActiveProfiles("live");
			context.scan(packageOf(Rule.INEFFECTIVE_PROFILE, kind));
			assertThat(context.containsBeanDefinition("sampleLoans")).isEqualTo(loaded);
		}
	}

	@Test
	void constructorReadsTheFieldBeforeItIsFilled() {
		assertOnlyGood(Rule.NEVER_INJECTED,
				(context) -> field(context.getBean("renewals"), "period").equals(Period.ofDays(21)));
	}

	@Test
	void callThroughThisNeverReachesTheExecutor() {
		assertOnlyGood(Rule.PROXY_BYPASSED, (context) -> {
			ReflectionTestUtils.invokeMethod(context.getBean("notices"), "remindAll", List.of("reader"));
			return !field(context.getBean("taskExecutorConfig"), "tasks").equals(List.of());
		});
	}

	@ParameterizedTest
	@EnumSource(names = { "MISSING_ENABLE", "REGISTERED_TWICE" })
	void scheduleDoesNotRunOnce(Rule rule) {
		assertOnlyGood(rule,
				(context) -> context.getBeanProvider(ScheduledTaskHolder.class)
					.stream()
					.mapToInt((holder) -> holder.getScheduledTasks().size())
					.sum() == 1);
	}

	@Test
	void secondCallerGetsTheFirstOnesPrototype() {
		assertOnlyGood(Rule.SCOPE_MISMATCH, (context) -> {
			ReflectionTestUtils.invokeMethod(context.getBean("kiosk"), "lend", "Emma");
			return List.of("Ulysses")
				.equals(ReflectionTestUtils.invokeMethod(context.getBean("kiosk"), "lend", "Ulysses"));
		});
	}

	@ParameterizedTest
	@CsvSource({ "bad, false", "good, true" })
	void bootReadsOnlyTheImportsFile(String kind, boolean found) throws IOException {
		Rule rule = Rule.UNLISTED_AUTO_CONFIGURATION;
		try (URLClassLoader listing = new URLClassLoader(new URL[] { root(rule, kind).toUri().toURL() }, classes);
				ConfigurableApplicationContext context = Fixtures.boot(listing, packageOf(rule, kind),
						root(rule, kind))) {
			assertThat(context.containsBean("loans")).isEqualTo(found);
		}
	}

	private static void assertOnlyGood(Rule rule, Predicate<ConfigurableApplicationContext> works) {
		try (ConfigurableApplicationContext bad = start(rule, "bad");
				ConfigurableApplicationContext good = start(rule, "good")) {
			assertThat(works).rejects(bad).accepts(good);
		}
	}

	private static Object field(Object bean, String name) {
		Field field = ReflectionUtils.findField(bean.getClass(), name);
		ReflectionUtils.makeAccessible(field);
		return ReflectionUtils.getField(field, bean);
	}

	private static ConfigurableApplicationContext start(Rule rule, String kind) {
		if (example(rule, kind).contains("class LibraryApplication")) {
			return Fixtures.boot(classes, packageOf(rule, kind), root(rule, kind));
		}
		return Fixtures.start(classes, packageOf(rule, kind),
				Stream.of(root(rule, kind).resolve("beans.xml")).filter(Files::exists).toList());
	}

	private static Report check(Rule rule, String kind) {
		return new Checker(root(rule, kind)).preset(Preset.STRICT).check();
	}

	private static void write(Rule rule, String kind) {
		String name = packageOf(rule, kind);
		Path root = root(rule, kind);
		String example = example(rule, kind).replace("library.", name + ".");
		if (example.startsWith("<")) {
			Fixtures.write(root.resolve("beans.xml"), example);
		}
		else if (example.startsWith("# ")) {
			Fixtures.write(root.resolve(example.substring(2, example.indexOf('\n'))), example);
			Fixtures.write(root.resolve("pom.xml"), Fixtures.pom(SpringBootVersion.getVersion()));
		}
		else {
			Fixtures.write(root.resolve("Example.java"),
					Fixtures.java(name, example).replaceFirst(";", "; import lombok.RequiredArgsConstructor;"));
		}
		String domain = DOMAIN.lines()
			.filter((line) -> !example.contains("class " + line.split("[ (]")[1] + " "))
			.collect(Collectors.joining("\n"));
		Fixtures.write(root.resolve("Domain.java"), Fixtures.java(name, domain + SURROUNDINGS.getOrDefault(rule, "")));
		Fixtures.write(root.resolve("application.properties"), "loans.days=21");
		Fixtures.write(root.resolve("Branch.java"), Fixtures.java(name, "public record Branch(ZoneId zone) {}"));
		Fixtures.write(root.resolve(Settings.FILE_NAME), "infrastructure.packages=" + name + ".infra");
	}

	private static String example(Rule rule, String kind) {
		return rule.example(kind.equals("fixed") ? "bad" : kind);
	}

	private static Path root(Rule rule, String kind) {
		return folder.resolve("sources").resolve(packageOf(rule, kind));
	}

	private static String packageOf(Rule rule, String kind) {
		return rule.name().toLowerCase(Locale.ROOT) + "_" + kind;
	}

}
