package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;

import javax.lang.model.SourceVersion;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.compare.Jvms;
import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Conversion;

/**
 * Writes Java configuration for Spring XML. It creates none of the XML's beans, and never
 * replaces a file. A Boot application is asked for its definitions, in a JVM of its own.
 */
public final class Converter {

	/** A long chain of references is followed by recursion. */
	private static final long STACK_BYTES = 256L << 20;

	private static final Duration SURVEY_TIMEOUT = Duration.ofMinutes(5);

	private final List<Path> classPath;

	private final String packageName;

	private final String name;

	private boolean classPerFile;

	private BootApplications applications = BootApplications.NONE;

	private List<String> profiles = List.of();

	private Map<String, String> properties = Map.of();

	/**
	 * Takes the application's jars and class folders, Spring's among them. The class that
	 * imports the whole result will be {@code packageName.nameConfig}.
	 */
	public Converter(List<Path> classPath, String packageName, String name) {
		this.classPath = List.copyOf(classPath);
		this.packageName = packageName;
		this.name = name;
	}

	/** The Spring Boot application that imports the XML, by the name of its class. */
	public Converter application(String className) {
		this.applications = BootApplications.of(className);
		return this;
	}

	/**
	 * Looks in a folder of classes for the Spring Boot application that imports the XML.
	 */
	public Converter applicationIn(Path classes) {
		this.applications = BootApplications.in(classes);
		return this;
	}

	/** The profiles with which the Boot application loads its definitions. */
	public Converter profiles(List<String> profiles) {
		this.profiles = List.copyOf(profiles);
		return this;
	}

	/** System properties for the Boot application. */
	public Converter properties(Map<String, String> properties) {
		this.properties = Map.copyOf(properties);
		return this;
	}

	/** Writes a class for each XML file, instead of one for each top-level bean. */
	public Converter classPerFile(boolean perFile) {
		this.classPerFile = perFile;
		return this;
	}

	/**
	 * Converts the XML files of one context, given by path or class path location, into
	 * {@code src/main} under a folder.
	 * @throws CannotRunException if it cannot, in which case it has written nothing
	 */
	public Conversion convert(List<String> xml, Path folder) {
		if (!SourceVersion.isName(this.packageName)) {
			throw new CannotRunException("'" + this.packageName + "' is not a package's name.");
		}
		if (!SourceVersion.isIdentifier(this.name)) {
			throw new CannotRunException("'" + this.name + "' cannot start a class's name.");
		}
		List<Path> entries = ApplicationLoader.checked(this.classPath);
		Form form = new Form(List.copyOf(xml), List.of(), this.packageName + "." + this.name + "Config", this.profiles);
		Optional<Survey> survey = this.applications.survey(form, new Jvms(entries, this.properties, SURVEY_TIMEOUT));
		Conversion result = run(entries, xml, folder, survey.orElse(null));
		Stream<String> alone = this.applications.passedOver().filter((text) -> survey.isEmpty()).stream();
		return new Conversion(result.rootClass(), result.files(), result.converted(), result.kept(),
				Stream.concat(alone, result.warnings().stream()).toList(),
				survey.map(Survey::importer).map(Survey.Importer::change).orElse(""));
	}

	private Conversion run(List<Path> entries, List<String> xml, Path folder, @Nullable Survey survey) {
		try (ApplicationLoader loader = new ApplicationLoader(entries)) {
			FutureTask<Conversion> task = new FutureTask<>(pipeline(loader, entries, xml, folder, survey)::get);
			Thread thread = new Thread(null, task, "convert", STACK_BYTES);
			thread.setContextClassLoader(loader);
			thread.start();
			return task.get();
		}
		catch (ExecutionException ex) {
			throw (ex.getCause() instanceof CannotRunException known) ? known : new IllegalStateException(ex);
		}
		catch (IOException | ReflectiveOperationException | LinkageError ex) {
			throw new CannotRunException("Could not load Spring from the class path: " + ex, ex);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new CannotRunException("Interrupted.", ex);
		}
	}

	@SuppressWarnings("unchecked")
	private Supplier<Conversion> pipeline(ClassLoader loader, List<Path> entries, List<String> xml, Path folder,
			@Nullable Survey survey) throws ReflectiveOperationException {
		return (Supplier<Conversion>) loader.loadClass("dev.beanwright.convert.write.Pipeline").getConstructors()[0]
			.newInstance(loader, entries, xml, this.packageName, this.name, folder, this.classPerFile, survey);
	}

}
