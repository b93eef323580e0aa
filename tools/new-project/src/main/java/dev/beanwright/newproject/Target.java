package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folder that gets the project, whole or not at all.
 */
final class Target {

	private final Path folder;

	/** The folder itself if it exists, or else the nearest one above it that does. */
	private final Path base;

	Target(Path folder) throws IOException {
		Path absolute = folder.toAbsolutePath();
		Path existing = absolute;
		while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
			existing = Optional.ofNullable(existing.getParent())
				.orElseThrow(() -> new UsageException("The drive of " + folder + " does not exist."));
		}
		if (!Files.isDirectory(existing)) {
			throw new UsageException(existing + " is not a folder.");
		}
		this.base = existing.toRealPath();
		this.folder = this.base.resolve(existing.relativize(absolute)).normalize();
		if (!this.folder.startsWith(this.base)) {
			throw new UsageException(folder + " leads through a folder that does not exist.");
		}
		if (Files.exists(this.folder) && !children(this.folder).isEmpty()) {
			throw new UsageException(this.folder + " is not empty. Name a new or an empty folder.");
		}
	}

	void write(Tree tree) throws IOException {
		// Beside its place and so on one file system, from where moving is renaming.
		Path staging = Files.createTempDirectory(this.base, ".new-project");
		List<Path> moved = new ArrayList<>();
		try {
			Path project = staging.resolve(this.base.relativize(this.folder));
			for (String path : tree.paths("**")) {
				writeFile(project.resolve(path), tree.bytes(path));
			}
			for (Path child : children(staging)) {
				moved.add(Files.move(child, this.base.resolve(staging.relativize(child))));
			}
			moved.clear();
		}
		finally {
			moved.add(staging);
			for (Path path : moved) {
				delete(path);
			}
		}
	}

	private static void writeFile(Path file, byte[] content) throws IOException {
		Files.createDirectories(Objects.requireNonNull(file.getParent()));
		Files.write(file, content);
		// Told by the content, since an archive may have lost the permission.
		if (content.length > 1 && content[0] == '#' && content[1] == '!') {
			file.toFile().setExecutable(true, false);
		}
	}

	private static List<Path> children(Path folder) throws IOException {
		try (Stream<Path> children = Files.list(folder)) {
			return children.toList();
		}
	}

	static void delete(Path path) throws IOException {
		if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
			for (Path child : children(path)) {
				delete(child);
			}
		}
		Files.delete(path);
	}

}
