package dev.beanwright.wiring;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import example.bakery.BakeryApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * One jar of the library, on bootable jars that each version's own Maven plugin packs.
 */
class BootVersionsIT {

	private static final String LIBRARY = System.getProperty("cli.jar");

	private static final Pattern PORT = Pattern.compile("Tomcat started on port\\D*(\\d+)");

	@TempDir
	private static Path folder;

	@ParameterizedTest
	@CsvSource({ "3.2.12, gas, priority", "3.5.7, wood, name", "4.2.0, wood, name" })
	void commandAndEndpointFollowEachVersionsOrder(String version, String oven, String reason) throws Exception {
		Launch why = Launch.java("-jar", LIBRARY, "why", bakery(version), "baker", "--bakery.recipe=secret");
		assertThat(why.output()).startsWith("baker (")
			.contains("got %s [%s]".formatted(oven, reason), "a proxy for async", "bakery.recipe from commandLineArgs")
			.doesNotContain("secret");
		assertThat(why.exitCode()).isZero();
		serve(version,
				(log, report) -> assertThat(JsonMapper.shared().readTree(report.body()).findValuesAsString("reason"))
					.hasSizeGreaterThan(100)
					.doesNotContain("unknown"));
	}

	@ParameterizedTest
	@ValueSource(strings = { "3.2.12", "3.5.7", "4.2.0" })
	void verifyFindsTheFaultOfAProfileAndNoOther(String version) throws Exception {
		Launch verify = Launch.java("-jar", LIBRARY, "verify", bakery(version), "--profile", "shortage",
				"--server.shutdown=secret", "--bakery.cron=secret");
		assertThat(verify.output())
			.contains("baker needs a bean of type BakeryApplication$Flour", "profile shortage is active",
					"The setting server.shutdown cannot be converted", "bakery.cron gives no valid schedule",
					"shortage  Would not start: 3 errors.")
			.doesNotContain("secret");
		assertThat(verify.exitCode()).isOne();
	}

	@Test
	void oldestVersionsFailureReportIsExtended() throws Exception {
		assertThat(Launch.of(withLibrary("3.2.12", "--spring.profiles.active=shortage")).output())
			.containsSubsequence("APPLICATION FAILED TO START", "Wiring:", "profile shortage is active", "Action:");
	}

	@Test
	void olderVersionGetsOneLineAndNothingElse() throws Exception {
		serve("2.7.18", (log, report) -> {
			assertThat(log).filteredOn((line) -> line.contains(".wiring."))
				.singleElement()
				.asString()
				.endsWith("The wiring report needs Spring Boot 3.2 or newer, and is off.");
			assertThat(report.statusCode()).isEqualTo(404);
		});
		assertRefused("needs Spring Boot 3.2 or newer", "why", bakery("2.7.18"), "baker");
	}

	@Test
	void commandWritesThePageOfAFailedStart() throws Exception {
		Path page = folder.resolve("the page.html");
		Launch launch = Launch.java("-jar", LIBRARY, "page", bakery("3.5.7"), page.toString(),
				"--spring.profiles.active=shortage");
		assertThat(launch.output()).startsWith("The start failed: baker needs").contains("Wrote " + page);
		assertThat(page).content().contains("profile shortage is active");
	}

	@Test
	void commandSaysWhyItCannotRunAJar() throws Exception {
		String text = Files.writeString(folder.resolve("text.jar"), "no archive").toString();
		assertRefused("Usage:", "why", text);
		assertRefused("there is no such file", "why", "missing.jar", "baker");
		assertRefused("it is not a jar, or is damaged", "why", text, "baker");
		assertRefused("it is not a Spring Boot application", "why", LIBRARY, "baker");
		assertRefused("must end in .html", "page", "page.html", text);
		assertRefused("there is no folder", "page", text, folder.resolve("missing/page.html").toString());
	}

	private static void assertRefused(String cause, String... args) throws Exception {
		Launch launch = Launch.java(Stream.concat(Stream.of("-jar", LIBRARY), Stream.of(args)).toArray(String[]::new));
		assertThat(launch.output()).contains(cause);
		assertThat(launch.exitCode()).isEqualTo(2);
	}

	private static void serve(String version, BiConsumer<List<String>, HttpResponse<String>> check) throws Exception {
		Process server = withLibrary(version, "--management.endpoints.web.exposure.include=wiring").start();
		try {
			List<String> log = new ArrayList<>();
			server.inputReader().lines().peek(log::add).anyMatch((line) -> line.contains("Started BakeryApplication"));
			Matcher port = PORT.matcher(log.toString());
			assertThat(port.find()).as(String.join("\n", log)).isTrue();
			URI report = URI.create("http://127.0.0.1:" + port.group(1) + "/actuator/wiring");
			check.accept(log, HttpClient.newHttpClient()
				.send(HttpRequest.newBuilder(report).build(), HttpResponse.BodyHandlers.ofString()));
		}
		finally {
			server.destroyForcibly().waitFor();
		}
	}

	private static ProcessBuilder withLibrary(String version, String setting) throws Exception {
		String launcher = "org.springframework.boot.loader." + (version.startsWith("2.") ? "" : "launch.");
		return Launch.javaCommand("-Dloader.path=" + LIBRARY, "-cp", bakery(version), launcher + "PropertiesLauncher",
				"--server.address=127.0.0.1", "--server.port=0", setting);
	}

	private static String bakery(String version) throws Exception {
		Path project = folder.resolve(version);
		if (!Files.exists(project)) {
			Path classes = Path.of(BakeryApplication.class.getResource("").toURI());
			FileSystemUtils.copyRecursively(classes, project.resolve("target/classes/example/bakery"));
			Files.copy(new ClassPathResource("bakery/pom.xml").getFile().toPath(), project.resolve("pom.xml"));
			Launch maven = Launch
				.of(new ProcessBuilder(Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
						"--batch-mode", "--quiet", "-Dmaven.repo.local=" + System.getProperty("user.repository"),
						"-Dboot.version=" + version, "jar:jar", "spring-boot:repackage")
					.directory(project.toFile()));
			assertThat(maven.exitCode()).as(maven.output()).isZero();
		}
		return project.resolve("target/bakery.jar").toString();
	}

}
