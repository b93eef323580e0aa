package dev.beanwright.newproject;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Something that a new project can do without: whole files, and dependencies of the
 * application. A module goes with its POM, and takes the lines that list it along.
 *
 * @param option its name after {@code --without}
 * @param files the globs of its files, each of which must match
 * @param libraries the artifacts that the application needs for this part alone
 * @param words what a page says when it describes this part
 * @param unused classes that stay, but give no beans by default once this part is gone
 */
record Part(String option, List<String> files, List<String> libraries, String words, List<String> unused) {

	static final Part LEGACY_XML = new Part("legacy-xml",
			List.of("legacy-xml/**", "app-config/**/app/channel/xml/**", "app-config/**/BlockedNameRule.java"),
			List.of(), "legacy|(?<![.\\w])xml\\b|blocked.?name", List.of());

	static final Part WEBHOOK = new Part("webhook",
			List.of("hello-service-webhook/**", "app-config/**/app/channel/webhook/**"), List.of(),
			"webhook|an endpoint down", List.of("WebClientBuilderConfig"));

	static final Part IAM = new Part("iam",
			List.of("app-config/**/app/iam/**", "app-config/src/test/resources/config/application.properties"),
			List.of("spring-boot-starter-security-oauth2-authorization-server"),
			"\\biam\\b|outside identity|identity server|oauth2 server|\\bjwts?\\b|introspect", List.of());

	static final Part WIRING = new Part("wiring", List.of("tools/wiring/**", "app-config/**/app/wiring/**",
			"app-config/wiring.snapshot", "docs/bean-diagram.md"), List.of(), "wiring|`why\\b|\\.jar why\\b",
			List.of());

	static final Part CONVENTIONS = new Part("conventions",
			List.of("tools/conventions/**", "app-config/**/app/conventions/**", "conventions.properties"), List.of(),
			"conventions|checker", List.of());

	/** What only the webhooks and the identity server share. It goes when both do. */
	private static final Part OUTGOING_HTTP = new Part("outgoing-http",
			List.of("infra-config/**/WebClientBuilderConfig*.java", "infra-config/**/HttpUrls*.java"), List.of(),
			"WebClient|HttpUrls", List.of());

	static final List<Part> OPTIONAL = List.of(LEGACY_XML, WEBHOOK, IAM, WIRING, CONVENTIONS);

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
	 * Adds the parts that nothing would use once these are gone.
	 */
	static List<Part> withOrphans(Set<Part> parts) {
		List<Part> all = new ArrayList<>(parts);
		if (parts.contains(WEBHOOK) && parts.contains(IAM)) {
			all.add(OUTGOING_HTTP);
		}
		return all;
	}

}
