package dev.beanwright.app.support;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The project's files, from the tests of any module.
 */
public final class Project {

	private Project() {
	}

	public static Path file(String path) {
		return Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
			.filter((folder) -> Files.isDirectory(folder.resolve(".ci")))
			.findFirst()
			.orElseThrow()
			.resolve(path);
	}

}
