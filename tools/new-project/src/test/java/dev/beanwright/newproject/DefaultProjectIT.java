package dev.beanwright.newproject;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The life of a project with every part and the longest name: made, built, run and
 * extended.
 */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DefaultProjectIT {

	private static final List<String> GUARDS = List.of("ConventionsTests", "WiringAsReviewedTests",
			"SettingsPageTests");

	@TempDir
	static Path folder;

	private static Path project;

	private static Maven maven;

	@BeforeAll
	static void generateFromAnArchiveWithCrLf() throws Exception {
		Path source = Repository.copyTo(folder.resolve("an archive"));
		Repository.saveWithCrLf(source);
		// This group sorts after every other name in the wiring's files and the imports.
		Command
			.java(source, "tools/new-project/NewProject.java", "--group", "zw.example-group", "--name",
					Repository.LONGEST_NAME, "../new project")
			.succeed();
		project = folder.resolve("new project");
		maven = new Maven(folder);
	}

	@Test
	@Order(1)
	void passesItsGuardsAndRunsUntouched() throws Exception {
		// The next step lints these same files.
		maven.verify(project, Stream.concat(GUARDS.stream(), Stream.of("StartupTests")).toList(), "-DskipLint");
		try (Command server = Command.java(project, "-jar", Service.jar(project).toString())) {
			Service.assertStoresAGreeting(server);
		}
	}

	@Test
	@Order(2)
	void takesTheGuidesAdditions() throws Exception {
		Guide guide = new Guide(project);
		for (String section : List.of("Add a feature", "Add an interface module", "Add infrastructure",
				"Add a channel")) {
			guide.follow(section);
		}
		maven.verify(project, Stream.concat(GUARDS.stream(), Guide.TESTS.stream()).toList(), "-Dwiring.update=true");
		assertThat(project.resolve(WiringRecords.SNAPSHOT)).content().contains("idGenerator", "flatPrices");
		assertThat(Command.java(project, "-jar", Service.jar(project).toString(), "say", "--hello.channel=shout")
			.succeed()).isEqualTo("HEY WORLD\n");
	}

	@Test
	@Order(3)
	void aotBuildServesWithItsOwnChoicesAndRefusesOthers() throws Exception {
		String hook = "--hello.webhooks.crm.url=http://127.0.0.1:9/";
		maven.run(project, "package", "-Pfixed", "-DskipLint", "-Dmaven.test.skip",
				"-Dspring-boot.aot.jvmArguments=-XX:TieredStopAtLevel=1 -Dhello.webhooks.crm.secret=build-secret");
		Path built = project.resolve("app-config/target/fixed");
		String jar = Service.jarIn(built).toString();
		String builtIn = "-Dspring.aot.enabled=true";

		try (Command server = Command.java(project, builtIn, "-jar", jar, hook, "--hello.data-dir=target/fixed-data")) {
			server.await("(AOT-processed)");
			Service.assertStoresAGreeting(server);
		}
		assertThat(Command.java(project, builtIn, "-jar", jar, "--iam.services.base.url=http://127.0.0.1:9").fail())
			.contains("APPLICATION FAILED TO START", "iam.services.base.url", "built with: no value, entries [crm]");
		assertThat(Command.java(project, builtIn, "-jar", jar, "say", "--hello.channel=shout").succeed())
			.isEqualTo("HEY WORLD\n");
		assertThat(Repository.files(built.resolve("spring-aot/main/sources"))).isNotEmpty()
			.allSatisfy((source) -> assertThat(source).content().doesNotContain("build-secret"));
	}

	@Test
	@Order(4)
	void checkFailsOnABreach() throws Exception {
		Path config = Repository.files(project)
			.stream()
			.filter((file) -> file.endsWith("IdGeneratorConfig.java"))
			.findAny()
			.orElseThrow();
		Files.writeString(config, Files.readString(config).replace("public IdGenerator", "IdGenerator"));
		assertThat(maven.start(project, "test", "-Dtest=ConventionsTests").fail()).contains("bean-method-public");
	}

}
