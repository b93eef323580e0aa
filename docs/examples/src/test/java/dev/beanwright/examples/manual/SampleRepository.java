package dev.beanwright.examples.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.io.TempDir;

/**
 * A repository in a temporary folder, on which to see the checks fail.
 */
abstract class SampleRepository {

	@TempDir
	Path root;

	Path write(String path, String text) throws IOException {
		Path file = this.root.resolve(path);
		Files.createDirectories(file.getParent());
		return Files.writeString(file, text);
	}

}
