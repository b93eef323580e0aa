package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import dev.beanwright.convert.compare.BootJvms;
import dev.beanwright.convert.compare.Experiment;
import dev.beanwright.convert.compare.Jvms;
import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Comparison;

/**
 * Starts an application from its XML and from the class that replaces the XML, and
 * compares the two. This runs the application's code, in JVMs of its own.
 */
public final class Comparer {

	/** What to tell a user before comparing. */
	public static final String NOTICE = "This runs your code: it starts and closes the XML at least twice and the "
			+ "class at least once, and creates every bean, with whatever they connect to.";

	private final List<Path> classPath;

	private List<String> parent = List.of();

	private List<String> profiles = List.of();

	private Map<String, String> properties = Map.of();

	private Duration timeout = Duration.ofMinutes(5);

	private boolean ignoreOrder;

	private List<String> ignored = List.of();

	private BootApplications applications = BootApplications.NONE;

	/** Takes the application's jars and class folders, Spring's among them. */
	public Comparer(List<Path> classPath) {
		this.classPath = List.copyOf(classPath);
	}

	/** The Spring Boot application that imports the XML, by the name of its class. */
	public Comparer application(String className) {
		this.applications = BootApplications.of(className);
		return this;
	}

	/**
	 * Looks in a folder of classes for the Spring Boot application that imports the XML.
	 */
	public Comparer applicationIn(Path classes) {
		this.applications = BootApplications.in(classes);
		return this;
	}

	/** The XML files of a parent context, which starts before each form. */
	public Comparer parent(List<String> xml) {
		this.parent = List.copyOf(xml);
		return this;
	}

	public Comparer profiles(List<String> profiles) {
		this.profiles = List.copyOf(profiles);
		return this;
	}

	/** System properties for both forms. */
	public Comparer properties(Map<String, String> properties) {
		this.properties = Map.copyOf(properties);
		return this;
	}

	/** How long each start and close may take. */
	public Comparer timeout(Duration timeout) {
		this.timeout = timeout;
		return this;
	}

	/** Accepts that the callbacks of different beans run in another order. */
	public Comparer ignoreOrder(boolean ignore) {
		this.ignoreOrder = ignore;
		return this;
	}

	/**
	 * Accepts the differences at these paths and below, each written as the report shows
	 * it.
	 */
	public Comparer ignore(List<String> paths) {
		this.ignored = List.copyOf(paths);
		return this;
	}

	/**
	 * Compares XML files, given by path or class path location, with a class.
	 * @throws CannotRunException if no comparison is possible, or no bean was observed
	 */
	public Comparison compare(List<String> xml, String className) {
		Form form = new Form(List.copyOf(xml), this.parent, className, this.profiles);
		Jvms jvms = new Jvms(ApplicationLoader.checked(this.classPath), this.properties, this.timeout);
		return this.applications.survey(form, jvms)
			.map((survey) -> compareThrough(survey, form, jvms))
			.orElseGet(() -> compareAlone(form, jvms));
	}

	private Comparison compareThrough(Survey survey, Form form, Jvms jvms) {
		if (!this.parent.isEmpty()) {
			throw new CannotRunException(
					"A Boot application is started without a parent context. Leave out one of the two.");
		}
		Survey.Importer importer = Objects.requireNonNull(survey.importer());
		try (BootJvms observer = new BootJvms(jvms, importer)) {
			Comparison found = Experiment.run(form.through(survey.application()), !this.ignoreOrder, this.ignored,
					observer);
			return new Comparison(found.beans(), found.differences(), found.expected(), found.unobserved(),
					found.unobservedBeans(), importer.change());
		}
		catch (IOException ex) {
			throw new CannotRunException("Could not use a temporary folder: " + ex, ex);
		}
	}

	private Comparison compareAlone(Form form, Jvms jvms) {
		Optional<String> warning = this.applications.passedOver();
		try {
			Comparison found = Experiment.run(form, !this.ignoreOrder, this.ignored, jvms);
			return new Comparison(found.beans(), found.differences(), found.expected(),
					Stream.concat(warning.stream(), found.unobserved().stream()).toList(), found.unobservedBeans(), "");
		}
		catch (CannotRunException ex) {
			throw ApplicationLoader.hasBoot(jvms.classPath())
					? new CannotRunException(
							ex.getMessage() + "\n"
									+ warning.orElse(
											"If a Boot application imports this XML, name the application's class."),
							ex)
					: ex;
		}
	}

}
