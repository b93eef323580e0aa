package dev.beanwright.wiring.launch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.wiring.outcome.Place;

/**
 * Finds a place in the checkout around the working directory.
 */
final class Sources {

	private static final int MAX_DEPTH = 6;

	private static final Pattern NO_SOURCES = Pattern.compile("\\..*|target|build|node_modules");

	private static final Pattern NO_DECLARATION = Pattern.compile("\\s*(import |package |/?\\*|//).*");

	private final Path directory;

	private final Path repository;

	private final Path application;

	private @Nullable List<Path> roots;

	Sources(Path directory, Path application) {
		this.directory = directory;
		this.application = application.toAbsolutePath().normalize();
		this.repository = Stream.iterate(directory, Objects::nonNull, Path::getParent)
			.filter((folder) -> Files.exists(folder.resolve(".git")))
			.findFirst()
			.orElse(directory);
	}

	/**
	 * Returns a place with its path and line in the checkout, or as it is if that lacks
	 * the file.
	 * @param fromRepository whether the path starts at the root of the Git repository, as
	 * code hosts want, or at the working directory
	 */
	Optional<Place> locate(@Nullable Place place, boolean fromRepository) {
		if (place == null) {
			return Optional.empty();
		}
		// Of several modules that have the file, the application's own is meant.
		return (place.file().startsWith(Place.OUTSIDE) ? Stream.of(this.directory) : roots().stream())
			.map((root) -> root.resolve(place.file()).normalize())
			.filter(Files::isRegularFile)
			.max(Comparator.comparingLong(this::nearness))
			.map((file) -> new Place(relative(fromRepository ? this.repository : this.directory, file),
					lineOf(place, file), ""))
			.or(() -> Optional.of(place));
	}

	Place application() {
		return new Place(relative(this.repository, this.application), 0, "");
	}

	private long nearness(Path file) {
		return Stream.iterate(file, Objects::nonNull, Path::getParent).filter(this.application::startsWith).count();
	}

	private static String relative(Path base, Path file) {
		return (file.startsWith(base.getRoot()) ? base.relativize(file) : file).toString()
			.replace(File.separatorChar, '/');
	}

	private List<Path> roots() {
		if (this.roots == null) {
			this.roots = rootsIn(this.repository.toFile(), MAX_DEPTH).toList();
		}
		return this.roots;
	}

	private static Stream<Path> rootsIn(File folder, int depth) {
		Stream<File> children = Stream.ofNullable(folder.listFiles(File::isDirectory)).flatMap(Stream::of).sorted();
		if (folder.toPath().endsWith(Path.of("src", "main"))) {
			return children.map(File::toPath);
		}
		return children.filter((child) -> depth > 0 && !NO_SOURCES.matcher(child.getName()).matches())
			.flatMap((child) -> rootsIn(child, depth - 1));
	}

	// A class file has no line for a declaration, only for the first statement below it.
	private static int lineOf(Place place, Path file) {
		if (place.word().isEmpty()) {
			return place.line();
		}
		Pattern word = Pattern.compile("(?<![\\w\"$.{/-])" + Pattern.quote(place.word()) + "(?![\\w.])");
		try {
			List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList();
			IntStream matches = IntStream.rangeClosed(1, lines.size())
				.filter((line) -> word.matcher(lines.get(line - 1)).find()
						&& !NO_DECLARATION.matcher(lines.get(line - 1)).matches());
			return ((place.line() > 0) ? matches.filter((line) -> line <= place.line()).max() : matches.min())
				.orElse(place.line());
		}
		catch (IOException ex) {
			return place.line();
		}
	}

}
