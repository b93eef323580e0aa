package dev.beanwright.newproject;

import java.io.IOException;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Reads what the generator makes of the real repository. When one of these fails, the
 * repository has changed in a way that the generator must learn of.
 */
class GeneratorTests {

	private static final Names ORDERS = Names.of("com.acme", "orders", Optional.empty());

	// Not the generator's own words for the parts, or the test would share their gaps.
	private static final Map<Part, String> TRACES = Map.of(Part.LEGACY_XML,
			"legacy|blocked.?name|xmlHello|channel.xml|ImportResource", Part.WEBHOOK, "webhook", Part.IAM,
			"\\biam|introspect|authorization-server|^spring.main.web-application-type", Part.WIRING,
			"wiring|bean-diagram|jar why", Part.CONVENTIONS, "conventions[-./<]|checker\\b(?!\"|-qual)", Part.GREETING,
			"greet|hello|`say`|\\bsay \\[|deliver|\\bchannel(?!s?[.;]|[()]| = | extends|[A-Z])|(the|a) sample\\b|\\bcsv(?!source)",
			Part.H2, "(?<![<\\w/]|#sign-in )h2(?! \\{|c-)|data-?dir\\b|data folder|mv\\.db", Part.ACCOUNTS,
			"reset-password|hello.admin|hello.login|AccountService|\\| `accounts", Part.FAST_START,
			"fast[ -]start\\b(?!\")|process-aot|ChoiceGuard");

	private static final Set<Part> CHANNELS = Set.of(Part.LEGACY_XML, Part.WEBHOOK);

	private static final Pattern OWN_CLASS = Pattern.compile("com\\.acme\\.orders(\\.[a-z]+)+\\.[A-Z]\\w+");

	private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?\\)");

	// Most files are the same in every combination, and searching them is the slow part.
	private static final Map<String, Map<String, List<String>>> LINES_BY_REGEX_AND_TEXT = new HashMap<>();

	static Stream<Named<Part[]>> combinations() {
		return IntStream.range(0, 1 << Part.OPTIONAL.size())
			.mapToObj((bits) -> Part.OPTIONAL.stream()
				.filter((part) -> (bits >> Part.OPTIONAL.indexOf(part) & 1) == 1)
				.toList())
			// The greetings take their channels along.
			.filter((parts) -> !parts.contains(Part.GREETING) || Collections.disjoint(parts, CHANNELS))
			.filter((parts) -> !parts.containsAll(List.of(Part.ACCOUNTS, Part.IAM)))
			// By default: no part, each, each pair, and as many as can go.
			.filter((parts) -> parts.size() <= 2 || parts.size() >= 7 || System.getProperty("all.combinations") != null)
			.map((parts) -> Named.of("without " + parts.stream().map(Part::option).toList(),
					parts.toArray(Part[]::new)));
	}

	@ParameterizedTest
	@MethodSource("combinations")
	void nothingSpeaksOfWhatIsGone(Part[] without) throws IOException {
		Tree tree = Repository.generate(ORDERS, without);
		// A released migration keeps its comments.
		tree.remove(tree.paths("**/V1__accounts.sql"));
		tree.remove(tree.paths("**/V3__greetings.sql"));
		Set<Part> gone = new HashSet<>(List.of(without));
		if (gone.contains(Part.GREETING)) {
			gone.addAll(CHANNELS);
		}
		for (Part part : Part.OPTIONAL) {
			List<String> traces = lines(tree, "**", TRACES.get(part));
			assertThat(traces.isEmpty()).as("%s: %s", part.option(), traces).isEqualTo(gone.contains(part));
		}
		assertThat(lines(tree, "**", "WebClientBuilder|HttpUrls").isEmpty())
			.isEqualTo(gone.containsAll(List.of(Part.WEBHOOK, Part.IAM)));
		assertThat(missingClasses(tree)).isEmpty();
		assertThat(brokenLinks(tree)).isEmpty();
	}

	@Test
	void onlyTheCreditAndTheCarriedLibraryNameBeanwright() throws IOException {
		Tree tree = Repository.generate(ORDERS);
		assertThat(tree.paths("**")).noneMatch((path) -> path.contains("beanwright") || path.startsWith("tools/"));
		assertThat(lines(tree, "**", "beanwright"))
			.filteredOn((line) -> !line.matches("README.md: .*Beanwright.*|.*: import dev\\.beanwright\\.wiring\\..*"))
			.isEmpty();
		assertThat(lines(tree, "**", "tools/(bench|convert)|docs/(examples|spring)|conventions-maven")).isEmpty();
		assertThat(lines(tree, "**", "docs/[\\w-]+\\.md")).allMatch(
				(line) -> tree.has(line.replaceFirst(".*(docs/[\\w-]+\\.md).*", "$1")), "names a page that is there");
	}

	@Test
	void namesChangeTogether() throws IOException {
		Tree tree = Repository.generate(ORDERS);
		assertThat(Poms.modules(tree.text("pom.xml"))).containsExactlyInAnyOrder("hello-service-api",
				"hello-service-stdout", "hello-service-webhook", "legacy-xml", "infra-config", "test-support",
				"app-base", "features", "app-config");
		assertThat(tree.text("app-config/pom.xml")).containsSubsequence("<groupId>com.acme<", "<artifactId>orders<",
				"<artifactId>orders-app-config<", "<artifactId>orders-app-base<", "<artifactId>orders-wiring<");
		assertThat(tree.text("app-config/src/main/java/com/acme/orders/app/OrdersApplication.java"))
			.contains("class OrdersApplication {", "SpringApplication.run(OrdersApplication.class");
		assertThat(tree.text("app-config/src/main/resources/application.properties"))
			.contains("spring.application.name=orders\n");
		assertThat(tree.text("docker-compose.yml")).contains("POSTGRES_DB: orders\n", "5432/orders\n");
		assertThat(tree.text("README.md")).startsWith("# orders\n");
		assertThat(tree.text(".github/workflows/ci.yml")).contains("bash .ci/run");
	}

	@Test
	void newMigrationsOfTheTemplateLeaveEveryWholeNumberToItsOwner() throws IOException {
		assertThat(Repository.generate(ORDERS).paths("**/main/resources/db/migration/*")).hasSizeGreaterThan(5)
			.allMatch((path) -> path.matches(".*/V([1-5]|5\\.20\\d{6})__\\w+\\.sql"));
	}

	@Test
	void newNameMayHoldTheOldOne() throws IOException {
		Tree tree = Repository.generate(Names.of("dev.beanwright", "beanwright-two", Optional.empty()));
		assertThat(tree.text("app-config/src/main/java/dev/beanwright/beanwrighttwo/app/BeanwrightTwoApplication.java"))
			.startsWith("package dev.beanwright.beanwrighttwo.app;");
		assertThat(tree.text("pom.xml")).contains("<groupId>dev.beanwright<", "<artifactId>beanwright-two<");
	}

	@Test
	void noJavaLineNeedsWrappingAnew() throws IOException {
		Names names = Names.of("com.acme", Repository.LONGEST_NAME, Optional.empty());
		Tree tree = Repository.generate(names);
		assertThat(lines(tree, "**/*.java", "^(?!import |package ).*com[./_]acme"))
			.as("the package outside the imports, where its length would change the layout")
			.isEmpty();
		assertThat(lines(tree, "**/*.java", "^(?!import ).*" + names.applicationClass())).isNotEmpty()
			.allSatisfy((line) -> assertThat(line.split(": ", 2)[1].replace("\t", "    "))
				.as("%s must be a whole statement, with room for the longest name", line)
				.hasSizeLessThanOrEqualTo(120)
				.matches(".*[;{]"));
	}

	private static List<String> lines(Tree tree, String glob, String regex) {
		Predicate<String> found = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asPredicate();
		Map<String, List<String>> known = LINES_BY_REGEX_AND_TEXT.computeIfAbsent(regex, (key) -> new HashMap<>());
		return tree.paths(glob)
			.stream()
			.flatMap((path) -> known.computeIfAbsent(tree.text(path), (text) -> text.lines().filter(found).toList())
				.stream()
				.map((line) -> path + ": " + line))
			.toList();
	}

	// The steps of the guide name classes that the reader is yet to write.
	private static List<String> missingClasses(Tree tree) {
		Set<String> classes = tree.paths("**/*.java")
			.stream()
			.map((path) -> path.replaceAll(".*/java/|\\.java$", "").replace('/', '.'))
			.collect(Collectors.toSet());
		return tree.paths("**")
			.stream()
			.filter((path) -> !path.equals("docs/extending.md"))
			.flatMap((path) -> OWN_CLASS.matcher(tree.text(path)).results().map(MatchResult::group))
			.filter((type) -> !classes.contains(type))
			.toList();
	}

	private static List<String> brokenLinks(Tree tree) {
		return tree.paths("**/*.md")
			.stream()
			.flatMap((page) -> LINK.matcher(tree.text(page))
				.results()
				.filter((link) -> !leadsSomewhere(tree, page, link.group(1), link.group(2)))
				.map((link) -> page + ": " + link.group()))
			.toList();
	}

	private static boolean leadsSomewhere(Tree tree, String page, String file, String anchor) {
		String target = file.isEmpty() ? page : URI.create(page).resolve(file).getPath();
		return tree.has(target) && (anchor == null || tree.text(target)
			.lines()
			.filter((line) -> line.startsWith("#"))
			.map((heading) -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
			.anyMatch(anchor::equals));
	}

}
