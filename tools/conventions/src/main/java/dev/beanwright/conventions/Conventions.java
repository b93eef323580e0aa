package dev.beanwright.conventions;

import java.nio.file.Path;

import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Preset;

/**
 * The checker as one line of a test, for any test framework.
 */
public final class Conventions {

	private Conventions() {
	}

	/**
	 * Fails with the full report unless the sources under a folder pass a preset. A
	 * skipped file fails too, since a test that passes shows nobody its output.
	 */
	public static void assertFollowed(Path folder, Preset preset) {
		Report report = new Checker(folder).preset(preset).check();
		if (report.reaches(preset.failsOn()) || !report.skipped().isEmpty()) {
			throw new AssertionError("The conventions are not followed in " + folder.toAbsolutePath().normalize()
					+ "\n\n" + TextFormat.text(report));
		}
	}

}
