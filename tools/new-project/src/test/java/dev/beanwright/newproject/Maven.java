package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Maven on a machine that has never seen Beanwright. Its local repository links to all
 * else in the user's, so little is downloaded and nothing of Beanwright is added there.
 */
final class Maven {

	private final Path repository;

	Maven(Path folder) throws IOException {
		this.repository = folder.resolve("repository");
		Path users = Path.of(System.getProperty("user.repository"));
		link(users, this.repository, "dev");
		link(users.resolve("dev"), this.repository.resolve("dev"), "beanwright");
	}

	private static void link(Path from, Path to, String except) throws IOException {
		Files.createDirectories(to);
		if (Files.isDirectory(from)) {
			try (DirectoryStream<Path> groups = Files.newDirectoryStream(from, (group) -> !group.endsWith(except))) {
				for (Path group : groups) {
					Files.createSymbolicLink(to.resolve(group.getFileName()), group);
				}
			}
		}
	}

	Path repository() {
		return this.repository;
	}

	Command start(Path project, String... args) throws IOException {
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(), "--batch-mode",
						"--no-transfer-progress", "-Dmaven.repo.local=" + this.repository,
						"-Dsurefire.failIfNoSpecifiedTests=false", "-Dfailsafe.failIfNoSpecifiedTests=false"));
		command.addAll(List.of(args));
		return Command.start(project, command);
	}

	String run(Path project, String... args) throws IOException, InterruptedException {
		return start(project, args).succeed();
	}

	/**
	 * Runs {@code verify}, and asserts that the lint and these test classes ran.
	 * {@code -Dall.tests} runs the others too.
	 */
	void verify(Path project, List<String> tests, String... args) throws IOException, InterruptedException {
		List<String> all = new ArrayList<>(List.of(args));
		all.add("verify");
		if (System.getProperty("all.tests") == null) {
			all.add("-Dtest=" + select(tests, "Tests"));
			all.add("-Dit.test=" + select(tests, "IT"));
		}
		String output = run(project, all.toArray(String[]::new));
		if (!all.contains("-DskipLint")) {
			assertThat(output).contains("(format)", "(style)", "(error-prone)");
		}
		assertThat(tests)
			.allSatisfy((test) -> assertThat(output).containsPattern("Tests run: [1-9].* in .*\\." + test));
	}

	private static String select(List<String> tests, String suffix) {
		return Stream.concat(Stream.of("None"), tests.stream().filter((test) -> test.endsWith(suffix)))
			.collect(Collectors.joining(","));
	}

}
