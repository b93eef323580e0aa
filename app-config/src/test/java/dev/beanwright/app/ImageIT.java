package dev.beanwright.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Installed;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Runs the parts of the Docker image that need no container.
 */
class ImageIT {

	private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

	@Test
	void healthCheckWorksWithAndWithoutTls() throws IOException {
		Installed.require("curl");
		int plainPort = Scratch.port();
		int tlsPort = Scratch.port();
		assertThat(isHealthy(plainPort)).isFalse();
		Path keys = Scratch.folder().resolve("keys.p12");
		outputOf(JDK.resolve("keytool").toString(), "-genkeypair", "-keyalg", "EC", "-dname", "CN=example.com",
				"-keystore", keys.toString(), "-storepass", Api.PASSWORD);
		try (Jar plain = Jar.serve(Database.POSTGRES.create(), "--management.server.port=" + plainPort);
				Jar tls = Jar.serve(Database.POSTGRES.create(), "--management.server.port=" + tlsPort,
						"--server.ssl.key-store=" + keys, "--server.ssl.key-store-password=" + Api.PASSWORD)) {
			Patience.eventually().until(() -> isHealthy(plainPort) && isHealthy(tlsPort));
			assertThat(plain.output() + tls.output()).doesNotContain(" WARN ", " ERROR ");
		}
	}

	// The JVM takes the cache only with the pointers of the training run.
	@Test
	void pointersStayCompressedOnAHostWithMuchMemory() throws IOException {
		Path options = Files.writeString(Scratch.folder().resolve("options"),
				inDockerfile("(\"-XX:MaxRAMPercentage.*?), \\\\\n").replace(",", ""));
		assertThat(outputOf(JDK.resolve("java").toString(), "@" + options, "-XX:MaxRAM=256g", "-Xms16m",
				"-XX:+PrintFlagsFinal", "-version"))
			.containsPattern("UseCompressedOops += true");
	}

	@ParameterizedTest
	@CsvSource({ "data, true", "app-config/data, true", "app-config/target, true", "tools/any/target, true",
			"app-config/src/main/java/data, false", "app-config/src/main/java/org/shop/target, false" })
	void buildOutputIsLeftOutAndNoJavaPackageIs(String folder, boolean ignored) throws IOException {
		List<String> patterns = Files.readAllLines(Path.of("..", ".dockerignore"));
		assertThat(patterns.stream()
			.anyMatch((glob) -> FileSystems.getDefault().getPathMatcher("glob:" + glob).matches(Path.of(folder))))
			.isEqualTo(ignored);
	}

	private static boolean isHealthy(int port) throws IOException {
		ProcessBuilder check = new ProcessBuilder(Installed.require("sh").toString(), "-c",
				inDockerfile("HEALTHCHECK .*? CMD (.*?[^\\\\])\n"));
		check.environment().put("MANAGEMENT_SERVER_PORT", Integer.toString(port));
		return check.start().onExit().join().exitValue() == 0;
	}

	private static String inDockerfile(String pattern) throws IOException {
		Matcher found = Pattern.compile(pattern, Pattern.DOTALL).matcher(Files.readString(Path.of("..", "Dockerfile")));
		assertThat(found.find()).as(pattern).isTrue();
		return found.group(1);
	}

	private static String outputOf(String... command) throws IOException {
		Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(process.onExit().join().exitValue()).as(output).isZero();
		return output;
	}

}
