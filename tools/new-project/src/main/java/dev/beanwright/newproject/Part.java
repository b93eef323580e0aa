package dev.beanwright.newproject;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a new project can do without. A module goes with its folder, and takes
 * the lines that list it along. Its few lines in files that stay have {@link Marks}.
 *
 * @param option its name after {@code --without}
 * @param files the globs of its files, each of which must match. The first tells, in a
 * project of any age, that it has the part.
 * @param words what a page says when it describes this part
 * @param unused classes that stay, but give no beans by default once this part is gone
 * @param renames text to replace wherever it stands, in paths too
 */
record Part(String option, List<String> files, String words, List<String> unused, Map<String, String> renames) {

	static final Part LEGACY_XML = new Part("legacy-xml", List.of("legacy-xml/**", "app-config/**/app/channel/xml/**"),
			"legacy|(?<![.\\w])xml\\b|blocked.?name");

	static final Part WEBHOOK = new Part("webhook",
			List.of("hello-service-webhook/**", "app-config/**/app/channel/webhook/**"),
			"webhook|an endpoint down|odd receiver", List.of("WebClientBuilderConfig"), Map.of());

	static final Part IAM = new Part("iam",
			List.of("**/app/iam/**", "features/iam/**", "test-support/**/support/iam/**",
					"app-config/src/test/resources/config/application.properties"),
			"\\biam\\b|outside identity|identity server|oauth2 server|\\bjwts?\\b|introspect");

	static final Part ACCOUNTS = new Part("accounts",
			List.of("**/app/account/**", "features/accounts/**", "**/PasswordEncoderConfig.java",
					"app-config/**/app/journey/**", "app-config/**/*FaultsIT.java",
					"app-config/src/test/resources/schema-v*/**", "app-config/**/InstancesIT.java",
					"app-config/**/WiringPageIT.java"),
			"\\baccounts?\\b|/api/tokens|reset-password|lost password|PasswordEncoder|hello[._](admin|login|metrics)|sign-ins?\\b|password for `admin`|scraper|^## faults");

	static final Part WIRING = new Part("wiring",
			List.of("app-config/**/app/wiring/**", "app-config/wiring.snapshot", "docs/bean-diagram.md"),
			"wiring|`why\\b|\\.jar why\\b");

	static final Part CONVENTIONS = new Part("conventions",
			List.of("conventions.properties", "app-config/**/app/conventions/**"), "conventions|checker");

	// The new prefix of the settings is as long as the old, so no line needs wrapping
	// anew.
	// Projects without the sample have always had that migration as their third.
	static final Part GREETING = new Part("greeting",
			List.of("hello-service-api/**", "hello-service-stdout/**", "features/greeting/**",
					"test-support/**/support/greeting/**", "app-config/**/app/channel/**", "app-config/**/app/say/**",
					"app-config/**/app/journey/**", "app-base/**/SayCommand.java",
					"app-config/**/OutsideGreetingIT.java", "app-config/src/test/resources/schema-v*/**"),
			"greeting|channel|deliver|(?-i:`(Hello|say)`)|hello-service|--> api|\\bsample\\b|\\bcsv\\b|\\bexports?\\b(?! [A-Z_]+=)|json lines|^## faults",
			List.of(), Map.of("hello", "myapp", "HELLO", "MYAPP", "helo.", "myap.", "V4__deleted", "V3__deleted"));

	static final Part H2 = new Part("h2",
			List.of("**/H2*.java", "infra-config/**/database/h2/**", "features/h2-import/**",
					"infra-config/**/JobQueuesTests.java", "infra-config/**/jobs.sql",
					"app-config/src/test/resources/schema-v*/**", "app-config/**/ReleasedDataIT.java"),
			"\\bh2\\b|embedded database|data-?dir|create-data|data folder|\\./data", List.of(),
			Map.of(", alias h2DataSource", "", "autoDataSource", "postgresDataSource", "h2.AutoDataSourceConfig",
					"PostgresDataSourceConfig", "AutoDataSourceConfig", "PostgresDataSourceConfig"));

	static final Part FAST_START = new Part("fast-start",
			List.of("features/fast-start/**", "config/fast-start.options"), "fast.start|\\bAOT\\b");

	/** What only the webhooks and the identity server share. It goes when both do. */
	private static final Part OUTGOING_HTTP = new Part("outgoing-http",
			List.of("infra-config/**/WebClientBuilderConfig*.java", "infra-config/**/InterimAnswers.java",
					"infra-config/**/HttpUrls*.java"),
			"WebClient|HttpUrls");

	/** The command of the fast start that needs the embedded database. */
	private static final Part TRAINING = new Part("training", List.of("**/app/training/**", "**/training.properties"),
			"`train\\b|training\\.");

	static final List<Part> OPTIONAL = List.of(LEGACY_XML, WEBHOOK, IAM, WIRING, CONVENTIONS, GREETING, H2, ACCOUNTS,
			FAST_START);

	static final List<Part> ALL = Stream.concat(OPTIONAL.stream(), Stream.of(OUTGOING_HTTP, TRAINING)).toList();

	Part(String option, List<String> files, String words) {
		this(option, files, words, List.of(), Map.of());
	}

	static Part named(String option) {
		return OPTIONAL.stream()
			.filter((part) -> part.option.equalsIgnoreCase(option.strip()))
			.findFirst()
			.orElseThrow(
					() -> new UsageException("--without names '" + option + "', but the parts are " + options() + "."));
	}

	static String options() {
		return OPTIONAL.stream().map(Part::option).collect(Collectors.joining(", "));
	}

	/**
	 * Adds the parts that nothing would use once these are gone, and gives all one order.
	 */
	static List<Part> withOrphans(Set<Part> parts) {
		Set<Part> gone = new HashSet<>(parts);
		if (gone.contains(GREETING)) {
			gone.addAll(List.of(LEGACY_XML, WEBHOOK));
		}
		if (gone.containsAll(List.of(WEBHOOK, IAM))) {
			gone.add(OUTGOING_HTTP);
		}
		if (gone.contains(H2) || gone.contains(FAST_START)) {
			gone.add(TRAINING);
		}
		return ALL.stream().filter(gone::contains).toList();
	}

}
