package dev.beanwright.convert;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.compare.Jvms;
import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.CannotRunException;

/**
 * The Spring Boot application that a command is to go through.
 *
 * @param name its class
 * @param named whether the user named it. One that was merely found is passed over if it
 * does not import the XML
 */
record BootApplication(String name, boolean named) {

	private static final Pattern ANNOTATION = Pattern
		.compile("Lorg/springframework/boot/(autoconfigure/SpringBootApplication|SpringBootConfiguration);");

	/** The class in a folder that has Boot's annotation, if there is one. */
	static @Nullable BootApplication in(Path classes) {
		List<String> names = new ArrayList<>();
		try (Stream<Path> files = Files.walk(classes)) {
			for (Path file : files.filter((one) -> one.toString().endsWith(".class")).sorted().toList()) {
				if (ANNOTATION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find()) {
					names.add(classes.relativize(file)
						.toString()
						.replace(File.separatorChar, '.')
						.replaceFirst("\\.class$", ""));
				}
			}
		}
		catch (IOException ex) {
			throw new CannotRunException("Could not read " + classes + ": " + ex, ex);
		}
		if (names.size() > 1) {
			throw new CannotRunException(
					"Name the application that imports the XML. There are several: " + String.join(", ", names) + ".");
		}
		return names.isEmpty() ? null : new BootApplication(names.get(0), false);
	}

	/** Its definitions, if it imports the form's XML or class. */
	Optional<Survey> survey(Form form, Jvms jvms) {
		if (!ApplicationLoader.hasBoot(jvms.classPath())) {
			throw new CannotRunException("The class path has no spring-boot, which " + this.name + " needs.");
		}
		Survey survey = jvms.survey(form.through(this.name));
		if (survey.importer() == null && this.named) {
			throw new CannotRunException(notImported());
		}
		return Optional.of(survey).filter((one) -> one.importer() != null);
	}

	private String notImported() {
		return this.name + " has no active @ImportResource for this XML. Check the profiles, and that the "
				+ "application was built since the XML last changed.";
	}

	/** What to tell a user whose XML is read by itself, though Boot is at hand. */
	static Optional<String> warning(@Nullable BootApplication passedOver, List<Path> classPath) {
		String alone = "The XML was read by itself, without Boot's beans and settings";
		if (passedOver != null) {
			return Optional.of(passedOver.notImported() + " " + alone + ".");
		}
		return Optional
			.of(alone + ". If a Boot application imports it, name that application's class: there, "
					+ "@EnableWebMvc would turn Boot's MVC configuration off.")
			.filter((text) -> ApplicationLoader.hasBoot(classPath));
	}

}
