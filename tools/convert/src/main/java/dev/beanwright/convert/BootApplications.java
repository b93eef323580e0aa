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

import dev.beanwright.convert.compare.Jvms;
import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.CannotRunException;

/**
 * The Spring Boot applications that may import the XML.
 *
 * @param classNames their classes
 * @param named whether the user named it. One that was merely found is passed over if it
 * does not import the XML
 */
record BootApplications(List<String> classNames, boolean named) {

	static final BootApplications NONE = new BootApplications(List.of(), false);

	private static final Pattern ANNOTATION = Pattern.compile("Lorg/springframework/boot/"
			+ "(SpringBootConfiguration|autoconfigure/(SpringBootApplication|EnableAutoConfiguration));");

	static BootApplications of(String className) {
		return new BootApplications(List.of(className), true);
	}

	/** The classes in a folder that have one of Boot's annotations for an application. */
	static BootApplications in(Path classes) {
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
		return new BootApplications(names, false);
	}

	/** The definitions of the one that imports the form's XML or class, if any does. */
	Optional<Survey> survey(Form form, Jvms jvms) {
		List<Survey> importing = this.classNames.stream()
			.map((name) -> survey(name, form, jvms))
			.filter((survey) -> survey.importer() != null)
			.toList();
		if (importing.size() > 1) {
			throw new CannotRunException("Several applications import this XML, so name one of them: "
					+ String.join(", ", importing.stream().map(Survey::application).toList()) + ".");
		}
		if (importing.isEmpty() && this.named) {
			throw new CannotRunException(notImported());
		}
		return importing.stream().findFirst();
	}

	private Survey survey(String name, Form form, Jvms jvms) {
		if (!ApplicationLoader.hasBoot(jvms.classPath())) {
			throw new CannotRunException("The class path has no spring-boot, which " + name + " needs.");
		}
		try {
			return jvms.survey(form.through(name));
		}
		catch (CannotRunException ex) {
			throw this.named ? ex : new CannotRunException(ex.getMessage() + "\nIf " + name
					+ " does not import this XML, name the application that does, or \"none\".", ex);
		}
	}

	private String notImported() {
		return "No active @ImportResource of " + String.join(" or ", this.classNames) + " loads this XML. "
				+ "Check the profiles, and name the file as the annotation does, by its classpath: location.";
	}

	/** What to tell the user if there were applications, and none imports the XML. */
	Optional<String> passedOver() {
		return this.classNames.isEmpty() ? Optional.empty()
				: Optional.of("The XML was read by itself, without Boot's beans and settings. " + notImported());
	}

}
