package dev.beanwright.convert.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

import dev.beanwright.convert.report.CannotRunException;

/**
 * What both goals take: the XML, and the project's class path.
 */
abstract class XmlMojo extends AbstractMojo {

	/**
	 * The files of one context, in the order of loading: paths from the project's folder,
	 * or class path locations.
	 */
	@Parameter(property = "convert.xml", required = true)
	private List<String> xml = List.of();

	@Parameter(defaultValue = "${project}", readonly = true, required = true)
	private MavenProject project = new MavenProject();

	@Override
	public void execute() throws MojoExecutionException, MojoFailureException {
		Path classes = Path.of(this.project.getBuild().getOutputDirectory());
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
