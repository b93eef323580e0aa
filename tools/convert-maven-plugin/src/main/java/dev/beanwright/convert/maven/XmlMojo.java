package dev.beanwright.convert.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

import dev.beanwright.convert.report.CannotRunException;

/**
 * What both goals take: the XML, and the project's class path and application.
 */
abstract class XmlMojo extends AbstractMojo {

	/**
	 * The files of one context, in the order of loading: paths from the project's folder,
	 * or class path locations.
	 */
	@Parameter(property = "convert.xml", required = true)
	private List<String> xml = List.of();

	/**
	 * The Spring Boot application that imports the XML, or "none" to read the XML by
	 * itself. By default, the one among the project's classes.
	 */
	@Parameter(property = "convert.application")
	private String application = "";

	/** The active Spring profiles. */
	@Parameter(property = "convert.profiles")
	private List<String> profiles = List.of();

	/** The application gets what was given to Maven with -D as system properties. */
	@Parameter(defaultValue = "${session.userProperties}", readonly = true, required = true)
	private Properties userProperties = new Properties();

	@Parameter(defaultValue = "${project}", readonly = true, required = true)
	private MavenProject project = new MavenProject();

	@Override
	public void execute() throws MojoExecutionException, MojoFailureException {
		Path classes = classes();
		if (!Files.exists(classes)) {
			throw new MojoExecutionException(classes + " does not exist. Put \"compile\" before this goal.");
		}
		Stream<Path> libraries = this.project.getArtifacts()
			.stream()
			.filter((artifact) -> artifact.getArtifactHandler().isAddedToClasspath())
			.map((artifact) -> artifact.getFile().toPath());
		try {
			run(Stream.concat(Stream.of(classes), libraries).toList(), locate(this.xml));
		}
		catch (CannotRunException ex) {
			throw new MojoExecutionException(ex.getMessage());
		}
	}

	abstract void run(List<Path> classPath, List<String> xml) throws MojoFailureException;

	private Path classes() {
		return Path.of(this.project.getBuild().getOutputDirectory());
	}

	void chooseApplication(Consumer<String> byName, Consumer<Path> bySearch) {
		if (this.application.isEmpty()) {
			bySearch.accept(classes());
		}
		else if (!this.application.equals("none")) {
			byName.accept(this.application);
		}
	}

	List<String> profiles() {
		return this.profiles;
	}

	Map<String, String> properties() {
		Map<String, String> properties = new HashMap<>();
		this.userProperties.forEach((key, value) -> properties.put(key.toString(), value.toString()));
		return properties;
	}

	// Maven may have been started in another folder than the project's.
	List<String> locate(List<String> files) {
		return files.stream()
			.map((name) -> Stream.of(new File(this.project.getBasedir(), name))
				.filter(File::isFile)
				.map(File::getPath)
				.findFirst()
				.orElse(name))
			.toList();
	}

}
