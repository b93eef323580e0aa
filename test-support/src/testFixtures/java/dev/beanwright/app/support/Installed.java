package dev.beanwright.app.support;

import java.io.File;
import java.util.Optional;
import java.util.stream.Stream;

import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Finds a program that a test needs. Without it the test is skipped, except in CI, where
 * it fails.
 */
public final class Installed {

	private Installed() {
	}

	/** Returns the first of these programs that is installed. */
	public static File require(String... names) {
		// Debian keeps servers where only root's PATH looks.
		String[] folders = (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator);
		Optional<File> found = Stream.of(names)
			.flatMap((name) -> Stream.of(folders).map((folder) -> new File(folder, name)))
			.filter(File::canExecute)
			.findFirst();
		if (System.getenv("CI") == null) {
			assumeThat(found).as("%s is installed", names[0]).isPresent();
		}
		return found.orElseThrow(() -> new IllegalStateException(names[0] + " is not installed"));
	}

}
