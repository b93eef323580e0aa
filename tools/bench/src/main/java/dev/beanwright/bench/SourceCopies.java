package dev.beanwright.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files of a tree that matter to the checker, less the tests. The checker skips those
 * and PMD does not, so a copy without them gives both the same input.
 *
 * @param root the tree
 * @param files paths relative to it
 */
record SourceCopies(Path root, List<Path> files) {

	private static final Pattern WANTED = Pattern
		.compile(".*\\.(java|xml|properties|gradle|kts|config|imports|factories)");

	private static final Pattern SKIPPED = Pattern.compile("(^|/)(src/test|target|\\.git)/");

	static SourceCopies of(Path root) throws IOException {
		if (!Files.isDirectory(root)) {
			throw new CannotMeasureException(root + " is not a folder.");
		}
		Path real = root.toRealPath();
		try (Stream<Path> paths = Files.walk(real)) {
			SourceCopies sources = new SourceCopies(real, paths.filter(Files::isRegularFile)
				.map(real::relativize)
				.filter((file) -> WANTED.matcher(file.toString()).matches() && !SKIPPED.matcher(file.toString()).find())
				.toList());
			if (sources.javaFiles() == 0) {
				throw new CannotMeasureException(root + " holds no Java sources.");
			}
			return sources;
		}
	}

	long javaFiles() {
		return this.files.stream().filter((file) -> file.toString().endsWith(".java")).count();
	}

	/**
	 * Puts copies side by side in a new folder, and returns that folder.
	 */
	Path copy(Path target, int copies) throws IOException {
		for (int copy = 0; copy < copies; copy++) {
			for (Path file : this.files) {
				Path destination = target.resolve("copy" + copy).resolve(file);
				Files.createDirectories(destination.getParent());
				Files.copy(this.root.resolve(file), destination);
			}
		}
		return target;
	}

}
