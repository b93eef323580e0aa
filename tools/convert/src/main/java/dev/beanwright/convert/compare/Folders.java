package dev.beanwright.convert.compare;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Fills and removes temporary folders. The tool's own JVM has no Spring to do it.
 */
final class Folders {

	private Folders() {
	}

	/** Copies the files below a path in a jar or a folder to that path in the target. */
	static void copy(Path jarOrFolder, String path, Path target) throws IOException {
		try (FileSystem jar = Files.isDirectory(jarOrFolder) ? null : FileSystems.newFileSystem(jarOrFolder)) {
			Path root = (jar != null) ? jar.getPath("/") : jarOrFolder;
			try (Stream<Path> files = Files.walk(root.resolve(path), FileVisitOption.FOLLOW_LINKS)) {
				for (Path file : files.filter(Files::isRegularFile).toList()) {
					Path copy = target.resolve(root.relativize(file).toString());
					Files.createDirectories(copy.getParent());
					Files.write(copy, Files.readAllBytes(file));
				}
			}
		}
	}

	static void delete(Path folder) throws IOException {
		try (Stream<Path> files = Files.walk(folder)) {
			for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
				Files.delete(file);
			}
		}
	}

}
