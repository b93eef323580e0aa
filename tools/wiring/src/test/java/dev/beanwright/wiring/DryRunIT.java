package dev.beanwright.wiring;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import example.pager.PagerApplication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * {@code why} and {@code page} in the folder of a service whose database is taken.
 */
class DryRunIT {

	private static final String LIBRARY = System.getProperty("cli.jar");

	@Test
	void dryRunIsSuggestedAndThenAnswers(@TempDir Path directory) throws Exception {
		Files.createFile(directory.resolve("database"));
		Manifest manifest = new Manifest();
		manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
		manifest.getMainAttributes().putValue("Main-Class", PagerApplication.class.getName());
		manifest.getMainAttributes()
			.putValue("Class-Path",
					Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
						.map((entry) -> Path.of(entry).toUri().toString())
						.collect(Collectors.joining(" ")));
		new JarOutputStream(Files.newOutputStream(directory.resolve("pager.jar")), manifest).close();

		Launch real = in(directory, "why", "pager.jar", "signer", "--spring.pid.file=real/pid");
		assertThat(real.output()).contains("FileAlreadyExistsException", "add --dry-run");
		Launch dry = in(directory, "why", "pager.jar", "signer", "--dry-run");
		assertThat(dry.output()).contains("signer (", "would get database");
		assertThat(dry.exitCode()).isZero();
		assertThat(in(directory, "page", "pager.jar", "page.html", "--dry-run").exitCode()).isZero();
		assertThat(directory.toFile().list()).containsOnly("database", "pager.jar", "real", "page.html");
		Launch ended = in(directory, "why", "pager.jar", "signer", "--", "exit");
		assertThat(ended.output()).contains("its main method ended with exit code 0 before");
		assertThat(ended.exitCode()).isEqualTo(2);
	}

	private static Launch in(Path directory, String... args) throws Exception {
		ProcessBuilder command = Launch.javaCommand("-jar", LIBRARY).directory(directory.toFile());
		command.command().addAll(List.of(args));
		return Launch.of(command);
	}

}
