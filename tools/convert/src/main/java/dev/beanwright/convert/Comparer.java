package dev.beanwright.convert;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

import dev.beanwright.convert.compare.Experiment;
import dev.beanwright.convert.compare.Jvms;
import dev.beanwright.convert.observe.Form;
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

	/** Takes the application's jars and class folders, Spring's among them. */
	public Comparer(List<Path> classPath) {
		this.classPath = List.copyOf(classPath);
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
	 * Compares XML files, given by path or class path location, with a class.
	 * @throws CannotRunException if no comparison is possible
	 */
	public Comparison compare(List<String> xml, String className) {
		return Experiment.run(new Form(List.copyOf(xml), this.parent, className, this.profiles), !this.ignoreOrder,
				new Jvms(ApplicationLoader.checked(this.classPath), this.properties, this.timeout));
	}

}
