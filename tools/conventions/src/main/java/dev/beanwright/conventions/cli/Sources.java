package dev.beanwright.conventions.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.rule.Settings;
import dev.beanwright.conventions.source.CannotCheckException;

/**
 * The options that say what to read.
 */
final class Sources {

	@Parameters(paramLabel = "DIR", arity = "0..1", description = "The checkout. Default: the current folder.")
	Path folder = Path.of("");

	@Option(names = "--settings", paramLabel = "FILE", description = "Default: " + Settings.FILE_NAME + " in DIR.")
	private @Nullable Path settings;

	@Option(names = "--classpath", paramLabel = "PATH",
			description = "Jars and class folders to read library types from. FOLDER/* means its jars.")
	private List<String> classPath = new ArrayList<>();

	@Option(names = "--include-tests", description = "Check test sources too.")
	private boolean includeTests;

	Checker checker() {
		List<Path> entries = this.classPath.stream()
			.flatMap((path) -> Stream.of(path.strip().split(File.pathSeparator, -1)))
			.filter((entry) -> !entry.isEmpty())
			.flatMap((entry) -> entry.endsWith("*") ? jarsIn(Path.of(entry.substring(0, entry.length() - 1))).stream()
					: Stream.of(Path.of(entry)))
			.toList();
		return new Checker(this.folder).settings(this.settings).classPath(entries).includeTests(this.includeTests);
	}

	private static List<Path> jarsIn(Path folder) {
		try (Stream<Path> files = Files.list(folder)) {
			return files.filter((file) -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")).sorted().toList();
		}
		catch (IOException ex) {
			throw new CannotCheckException("Cannot list the class path folder " + folder, ex);
		}
	}

}
