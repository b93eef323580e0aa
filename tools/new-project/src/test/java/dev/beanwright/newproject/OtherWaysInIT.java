package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Uses the repository from outside: as a clone, and as installed libraries.
 */
@DisabledOnOs(OS.WINDOWS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class OtherWaysInIT {

	private static final List<String> LIBRARIES = List.of("infra-config", "tools/tool-support", "tools/wiring",
			"tools/conventions", "tools/conventions-maven-plugin");

	private static final String VERSION = System.getProperty("project.version");

	@TempDir
	static Path folder;

	private static Path source;

	private static Maven maven;

	@BeforeAll
	static void install() throws Exception {
		source = Repository.copyTo(folder.resolve("source"));
		maven = new Maven(folder);
		maven.run(source, "install", "-DskipTests", "-DskipLint", "-Dinvoker.skip", "-pl", String.join(",", LIBRARIES));
	}

	@Test
	@Order(1)
	void unrelatedProjectUsesTheLibrariesWithoutTheirParent() throws Exception {
		for (String library : LIBRARIES) {
			assertThat(installed(library, ".pom")).content().doesNotContain("<parent>", "<build>", "checkstyle");
			assertThat(entries(installed(library, "-sources.jar"))).anyMatch((name) -> name.endsWith(".java"));
			assertThat(entries(installed(library, "-javadoc.jar"))).contains("index.html");
		}
		// Left out of the install, so that a build which needed it would fail.
		assertThat(maven.repository().resolve("dev/beanwright/beanwright")).doesNotExist();
		Path shop = source.resolve("tools/new-project/src/test/resources/shop");
		String output = maven.run(Files.move(shop, folder.resolve("shop")), "test", "-Dbeanwright.version=" + VERSION,
				"-Dconventions.preset=strict");
		assertThat(output).contains("conventions-maven-plugin:" + VERSION + ":check")
			.containsPattern("Tests run: 1, .* in shop.ShopTests")
			.doesNotContain("checkstyle", "javaformat", "enforcer");
	}

	@Test
	@Order(2)
	void cloneRunsByTheReadme() throws Exception {
		assumeThat(Repository.hasGit()).as("Git is installed").isTrue();
		git(source, "init");
		git(source, "add", ".");
		git(source, "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--no-gpg-sign", "-m",
				"All");
		git(folder, "clone", source.toUri().toString(), "a clone");
		Path clone = folder.resolve("a clone");
		// A repository of its own, with nothing installed.
		Maven fresh = new Maven(folder.resolve("fresh"));
		try (Command server = fresh.start(clone, Repository.firstCommand(clone))) {
			Service.assertStoresAGreeting(server);
		}
		assertThat(Repository.files(clone)).map((file) -> clone.relativize(file).toString())
			.filteredOn((file) -> file.endsWith(".class"))
			.as("only what runs is compiled")
			.allMatch((file) -> file
				.matches("(?!test-support)((features/)?[^/]+|tools/(wiring|tool-support))/target/classes/.*"));
	}

	@Test
	@Order(3)
	void buildInAnotherPlaceAndTimeZoneGivesTheSameBytes() throws Exception {
		Path again = Repository.copy(source, folder.resolve("again"));
		Maven other = new Maven(folder.resolve("other"));
		other.run(again, "install", "-DskipTests", "-DskipLint", "-Duser.timezone=Asia/Tokyo", "-pl", "infra-config");
		for (String suffix : List.of(".jar", "-sources.jar", "-javadoc.jar", ".pom")) {
			Path first = installed("infra-config", suffix);
			assertThat(other.repository().resolve(maven.repository().relativize(first))).hasSameBinaryContentAs(first);
		}
	}

	private static Path installed(String module, String suffix) {
		String artifact = Path.of(module).getFileName().toString();
		return maven.repository()
			.resolve(Path.of("dev/beanwright", artifact, VERSION, artifact + "-" + VERSION + suffix));
	}

	private static List<String> entries(Path jar) throws IOException {
		try (ZipFile zip = new ZipFile(jar.toFile())) {
			return zip.stream().map(ZipEntry::getName).toList();
		}
	}

	private static void git(Path directory, String... args) throws IOException, InterruptedException {
		Command.start(directory, Stream.concat(Stream.of("git"), Stream.of(args)).toList()).succeed();
	}

}
