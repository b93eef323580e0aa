package dev.beanwright.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Finds the programs that the benchmarks run.
 */
final class Tools {

	private Tools() {
	}

	/**
	 * Finds a tool of the JDK that runs the benchmark, which is thus the JDK measured.
	 */
	static Path jdk(String name) {
		return find(name, List.of(Path.of(System.getProperty("java.home"), "bin")),
				"Run the benchmark with a full JDK.");
	}

	static Path onPath(String name, String advice) {
		return find(name, searchPath(), advice);
	}

	/**
	 * Finds the folder of PostgreSQL's programs, which Debian keeps off the PATH.
	 */
	static Path postgres() throws IOException {
		List<Path> folders = new ArrayList<>(searchPath());
		Lab.list(Path.of("/usr/lib/postgresql"), "[1-9][0-9]")
			.stream()
			.sorted(Comparator.reverseOrder())
			.forEach((version) -> folders.add(version.resolve("bin")));
		Path initdb = find("initdb", folders,
				"Install the PostgreSQL server, 14 or newer, and put its programs on the PATH.");
		return Objects.requireNonNull(initdb.toRealPath().getParent());
	}

	static Path find(String name, List<Path> folders, String advice) {
		return folders.stream()
			.map((folder) -> folder.resolve(name).toAbsolutePath())
			.filter(Files::isExecutable)
			.findFirst()
			.orElseThrow(() -> new CannotMeasureException("'" + name + "' was not found. " + advice));
	}

	private static List<Path> searchPath() {
		return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)).map(Path::of).toList();
	}

}
