package dev.beanwright.newproject;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import javax.lang.model.SourceVersion;

/**
 * What the new project is called.
 */
record Names(String group, String name, String basePackage) {

	/** The limit of a host name's label, and of a PostgreSQL database's name. */
	static final int MAX_NAME = 63;

	static final int MAX_PACKAGE = 100;

	/** The lines that name the application class have room for this many letters more. */
	static final int MAX_CLASS_PREFIX = 30;

	private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

	private static final Pattern GROUP = Pattern.compile("[A-Za-z0-9]+([._-][A-Za-z0-9]+)*");

	private static final Pattern PACKAGE_PART = Pattern.compile("[a-z][a-z0-9_]*");

	// Git, Docker and the checker would take a folder of this name for build output.
	private static final String BUILD_FOLDER = "target";

	static Names of(String group, String name, Optional<String> basePackage) {
		require(group.length() <= MAX_PACKAGE && GROUP.matcher(group).matches(), "--group", group,
				"up to " + MAX_PACKAGE + " letters and digits, with single '.', '-' or '_' between, such as com.acme");
		require(name.length() <= MAX_NAME && NAME.matcher(name).matches(), "--name", name, "up to " + MAX_NAME
				+ " lower-case letters, digits and single hyphens, starting with a letter, such as order-history");
		String chosen = basePackage.orElseGet(() -> derivePackage(group + "." + name));
		require(chosen.length() <= MAX_PACKAGE, "--package", chosen, "at most " + MAX_PACKAGE + " characters long");
		for (String part : chosen.split("\\.", -1)) {
			require(PACKAGE_PART.matcher(part).matches() && !isReserved(part), "--package", chosen,
					"lower-case names between dots, each starting with a letter, and none a Java keyword or '"
							+ BUILD_FOLDER + "'");
		}
		require(!chosen.matches("(javax?|org\\.springframework)(\\..*)?"), "--package", chosen,
				"outside the packages of Java and Spring");
		return new Names(group, name, chosen);
	}

	private static void require(boolean valid, String option, String value, String rule) {
		if (!valid) {
			throw new UsageException("%s is '%s', but must be %s.".formatted(option, value, rule));
		}
	}

	private static String derivePackage(String text) {
		return Arrays.stream(text.toLowerCase(Locale.ROOT).replace("-", "").split("\\."))
			.map((part) -> Character.isDigit(part.charAt(0)) ? "n" + part : part)
			.map((part) -> isReserved(part) ? part + "_" : part)
			.collect(Collectors.joining("."));
	}

	private static boolean isReserved(String part) {
		return SourceVersion.isKeyword(part) || part.equals(BUILD_FOLDER);
	}

	/**
	 * Names the application class after as many of the name's first words as fit.
	 */
	String applicationClass() {
		StringBuilder prefix = new StringBuilder();
		for (String word : this.name.split("-", -1)) {
			if (!prefix.isEmpty() && prefix.length() + word.length() > MAX_CLASS_PREFIX) {
				break;
			}
			prefix.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
		}
		prefix.setLength(Math.min(prefix.length(), MAX_CLASS_PREFIX));
		// The class imports SpringApplication and SpringBootApplication.
		return prefix + (prefix.toString().matches("Spring(Boot)?") ? "ServiceApplication" : "Application");
	}

	/**
	 * Names the application's bean as Spring does, which spares two leading capitals.
	 */
	String applicationBean() {
		String type = applicationClass();
		return Character.isUpperCase(type.charAt(1)) ? type : Character.toLowerCase(type.charAt(0)) + type.substring(1);
	}

}
