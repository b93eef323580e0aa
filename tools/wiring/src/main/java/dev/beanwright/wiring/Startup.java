package dev.beanwright.wiring;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import dev.beanwright.wiring.launch.BootJar;
import dev.beanwright.wiring.launch.Judgement;
import dev.beanwright.wiring.launch.Launcher;
import dev.beanwright.wiring.launch.Options;

/**
 * The command {@code verify}, as an assertion for any test framework.
 */
public final class Startup {

	// Where Maven and Gradle put the classes and resources of tests.
	private static final Pattern OF_TESTS = Pattern.compile("test(-classes|Fixtures)?|.*-(tests|test-fixtures)\\.jar");

	private Startup() {
	}

	/**
	 * Asserts that nothing in an application's bean definitions and settings would stop
	 * its start. Its {@code main} runs in a new JVM, on this JVM's class path without the
	 * tests' classes and resources, and no ordinary bean is created.
	 * @param mainClass the class with the {@code main} method
	 * @param args the options of {@code verify}, such as {@code --all-profiles}, and
	 * settings in the form {@code --name=value}
	 * @throws AssertionError with the report, if a start would fail or cannot be judged
	 */
	public static void assertWouldSucceed(Class<?> mainClass, String... args) {
		Options options = Options.ofVerify(List.of(args));
		if (!options.operands().isEmpty()) {
			throw new IllegalArgumentException("An argument for the main method must follow \"--\".");
		}
		Path own = Path.of(URI.create(mainClass.getProtectionDomain().getCodeSource().getLocation().toString()));
		Stream<Path> others = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
			.filter((entry) -> !entry.isEmpty())
			.map(Path::of)
			.filter((entry) -> !OF_TESTS.matcher(String.valueOf(entry.getFileName())).matches());
		try (Launcher launcher = new Launcher(Path.of(""), List.of())) {
			Judgement judgement = Judgement.of(launcher,
					BootJar.of(mainClass.getName(), Stream.concat(Stream.of(own), others).toList()), options);
			if (judgement.exitCode() != 0) {
				throw new AssertionError(
						mainClass.getSimpleName() + " did not pass verification:\n\n" + judgement.report());
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException("Cannot run " + mainClass.getName() + ": " + ex.getMessage(), ex);
		}
	}

}
