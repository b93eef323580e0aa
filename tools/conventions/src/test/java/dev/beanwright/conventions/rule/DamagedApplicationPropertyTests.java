package dev.beanwright.conventions.rule;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.BeansException;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.GeneratedApplication.Damage;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Generates applications from a fixed seed, damages most of them, and requires an error
 * exactly where the real start fails. Some damage does no harm, as when only an optional
 * point needs the bean.
 */
class DamagedApplicationPropertyTests {

	private static final long SEED = 20261221;

	private static final int APPLICATIONS = 100;

	@Test
	void checkerReportsAnErrorExactlyWhenTheStartFails(@TempDir Path folder) throws IOException {
		Random random = new Random(SEED);
		List<GeneratedApplication> applications = IntStream.range(0, APPLICATIONS)
			.mapToObj(
					(i) -> new GeneratedApplication("library" + i, Damage.values()[i % Damage.values().length], random))
			.toList();
		applications.forEach((application) -> application.files()
			.forEach((path, text) -> Fixtures.write(folder.resolve("sources").resolve(application.name()).resolve(path),
					text)));
		Set<Damage> fatal = EnumSet.noneOf(Damage.class);
		Set<Damage> survived = EnumSet.noneOf(Damage.class);
		try (URLClassLoader classes = Fixtures.compile(folder.resolve("sources"), folder.resolve("classes"), false)) {
			for (GeneratedApplication application : applications) {
				Path root = folder.resolve("sources").resolve(application.name());
				Report report = new Checker(root).preset(Preset.BUGS).check();
				boolean fails = fails(application, classes, root);
				assertThat(report.reaches(Severity.ERROR)).as("%s%n%s", application, report.findings())
					.isEqualTo(fails);
				(fails ? fatal : survived).add(application.damage());
			}
		}
		assertThat(fatal).as("what stopped a start")
			.containsExactlyElementsOf(EnumSet.complementOf(EnumSet.of(Damage.NONE)));
		assertThat(survived).as("what a start survived").containsExactly(Damage.values());
	}

	private static boolean fails(GeneratedApplication application, ClassLoader classes, Path root) {
		try {
			application.start(classes, root).close();
			return false;
		}
		catch (BeansException ex) {
			return true;
		}
	}

}
