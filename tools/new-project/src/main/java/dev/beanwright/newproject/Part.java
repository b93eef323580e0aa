package dev.beanwright.newproject;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a new project can do without: whole files, and dependencies of the
 * application. A module goes with its POM, and takes the lines that list it along. What
 * must change in the files that stay is in {@code patches/without-OPTION.diff}.
 *
 * @param option its name after {@code --without}
 * @param files the globs of its files, each of which must match
 * @param libraries the artifacts that the application needs for this part alone
 * @param words what a page says when it describes this part
 * @param unused classes that stay, but give no beans by default once this part is gone
 * @param renames text to replace wherever it stands
 */
record Part(String option, List<String> files, List<String> libraries, String words, List<String> unused,
		Map<String, String> renames) {

	static final Part LEGACY_XML = new Part("legacy-xml",
			List.of("legacy-xml/**", "app-config/**/app/channel/xml/**", "app-config/**/BlockedNameRule.java"),
			List.of(), "legacy|(?<![.\\w])xml\\b|blocked.?name");

	static final Part WEBHOOK = new Part("webhook",
			List.of("hello-service-webhook/**", "app-config/**/app/channel/webhook/**"), List.of(),
			"webhook|an endpoint down", List.of("WebClientBuilderConfig"), Map.of());

	static final Part IAM = new Part("iam",
			List.of("app-config/**/app/iam/**", "app-config/src/test/resources/config/application.properties"),
			List.of("spring-boot-starter-security-oauth2-authorization-server"),
			"\\biam\\b|outside identity|identity server|oauth2 server|\\bjwts?\\b|introspect");

	static final Part WIRING = new Part("wiring",
			List.of("app-config/**/app/wiring/**", "app-config/wiring.snapshot", "docs/bean-diagram.md"),
			List.of("wiring"), "wiring|`why\\b|\\.jar why\\b");

	static final Part CONVENTIONS = new Part("conventions",
			List.of("app-config/**/app/conventions/**", "conventions.properties"), List.of(), "conventions|checker");

	// The new prefix of the settings is as long as the old, so no line needs wrapping
	// anew.
	static final Part GREETING = new Part("greeting",
			List.of("hello-service-api/**", "hello-service-stdout/**", "app-config/**/app/greeting/**",
					"app-config/**/app/channel/**", "app-config/**/AppCommand.java", "app-config/**/SayCommand.java",
					"app-config/**/SayIT.java", "app-config/**/OutsideGreetingIT.java",
					"app-config/**/ScriptedHello.java", "app-config/src/main/resources/static/**",
					"app-config/**/V*__greeting*.sql", "app-config/src/test/resources/schema-v3/**"),
			List.of("commons-csv", "jqwik"),
			"greeting|channel|deliver|(?-i:`(Hello|say)`)|hello-service|--> api|\\bsample\\b|idempotency|\\bcsv\\b"
					+ "|\\bexport fails|json lines|^## faults",
			List.of(), Map.of("hello", "myapp", "HELLO", "MYAPP", "helo.", "myap."));

	static final Part H2 = new Part("h2",
			List.of("infra-config/**/database/h2/**", "infra-config/**/DatabaseType.java",
					"app-config/**/app/h2import/**", "app-config/**/app/training/**", "app-config/**/H2*.java",
					"app-config/src/test/resources/schema-v3/**", "app-config/**/SchemaV3IT.java"),
			List.of(), "\\bh2\\b|embedded database|data-?dir|data folder|\\./data", List.of(),
			Map.of("h2DataSource", "postgresDataSource", "h2.H2DataSourceConfig", "PostgresDataSourceConfig",
					"H2DataSourceConfig", "PostgresDataSourceConfig"));

	/** What only the webhooks and the identity server share. It goes when both do. */
	private static final Part OUTGOING_HTTP = new Part("outgoing-http",
			List.of("infra-config/**/WebClientBuilderConfig*.java", "infra-config/**/HttpUrls*.java"), List.of(),
			"WebClient|HttpUrls");

	static final List<Part> OPTIONAL = List.of(LEGACY_XML, WEBHOOK, IAM, WIRING, CONVENTIONS, GREETING, H2);

	Part(String option, List<String> files, List<String> libraries, String words) {
		this(option, files, libraries, words, List.of(), Map.of());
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
		return Stream.concat(OPTIONAL.stream(), Stream.of(OUTGOING_HTTP)).filter(gone::contains).toList();
	}

}
