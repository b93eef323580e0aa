package dev.beanwright.newproject;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * This repository, as the tests' input.
 */
final class Repository {

	// Tests run in the module's folder.
	static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

	/** As long as a name may be, and its first three words fill the class's name. */
	static final String LONGEST_NAME = "international-customer-messaging-and-delivery-preference-center";

	private Repository() {
	}

	static Tree generate(Names names, Part... without) throws IOException {
		return Generator.generate(ROOT, names, Set.of(without));
	}

	/**
	 * Returns the arguments of the first Maven command in a project's README.
	 */
	static String[] firstCommand(Path project) throws IOException {
		return Files.readAllLines(project.resolve("README.md"))
			.stream()
			.filter((line) -> line.startsWith("mvn "))
			.findFirst()
			.orElseThrow()
			.substring("mvn ".length())
			.replaceFirst(" +#.*", "")
			.split(" ");
	}

	/**
	 * Copies the files as a downloaded archive has them: no history, no build output.
	 */
	static Path copyTo(Path folder) throws IOException {
		return copy(ROOT, folder);
	}

	// Other modules' tests run meanwhile, and their JVMs make and remove ignored files.
	static Path copy(Path from, Path to) throws IOException {
		Predicate<String> ignored = Source.ignoredIn(from).or(".git"::equals);
		copy(from, to, (path) -> ignored.test(from.relativize(path).toString().replace(File.separatorChar, '/')));
		return to;
	}

	private static void copy(Path from, Path to, Predicate<Path> ignored) throws IOException {
		Files.copy(from, to);
		if (Files.isDirectory(from)) {
			try (DirectoryStream<Path> children = Files.newDirectoryStream(from, ignored.negate()::test)) {
				for (Path child : children) {
					copy(child, to.resolve(child.getFileName().toString()), ignored);
				}
			}
		}
	}

	static List<Path> files(Path folder) throws IOException {
		try (Stream<Path> paths = Files.walk(folder)) {
			return paths.filter(Files::isRegularFile).toList();
		}
	}

	static void saveWithCrLf(Path folder) throws IOException {
		for (Path file : files(folder)) {
			byte[] bytes = Files.readAllBytes(file);
			if (!Text.isBinary(bytes)) {
				Files.writeString(file, new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("\r?\n", "\r\n"),
						StandardCharsets.ISO_8859_1);
			}
		}
	}

	static void commit(Git git) throws IOException {
		git.run("add", "--all");
		git.run("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--no-gpg-sign", "--quiet", "-m",
				"All");
	}

	static boolean hasGit() {
		return Stream.of(System.getenv("PATH").split(File.pathSeparator))
			.anyMatch((bin) -> Files.isExecutable(Path.of(bin, "git")));
	}

}
