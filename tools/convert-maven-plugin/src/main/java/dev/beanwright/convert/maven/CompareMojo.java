package dev.beanwright.convert.maven;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

import dev.beanwright.convert.Comparer;
import dev.beanwright.convert.report.Comparison;

/**
 * Starts the XML and the class that replaces it, and fails if they differ. This runs the
 * project's code.
 */
@Mojo(name = "compare", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class CompareMojo extends XmlMojo {

	/** The configuration class that replaces the XML. */
	@Parameter(property = "convert.after", required = true)
	private String after = "";

	/** The XML files of a parent context, which starts before each form. */
	@Parameter(property = "convert.parent")
	private List<String> parent = List.of();

	/** How many seconds each start may take. */
	@Parameter(property = "convert.timeout", defaultValue = "300")
	private int timeout;

	/** Accepts that different beans start and close in another order. */
	@Parameter(property = "convert.ignoreOrder")
	private boolean ignoreOrder;

	/** The paths of the report whose differences are accepted. */
	@Parameter(property = "convert.ignore")
	private List<String> ignore = List.of();

	@Override
	void run(List<Path> classPath, List<String> xml) throws MojoFailureException {
		getLog().info(Comparer.NOTICE);
		Comparer comparer = new Comparer(classPath);
		chooseApplication(comparer::application, comparer::applicationIn);
		Comparison comparison = comparer.parent(locate(this.parent))
			.profiles(profiles())
			.properties(properties())
			.ignore(this.ignore)
			.timeout(Duration.ofSeconds(this.timeout))
			.ignoreOrder(this.ignoreOrder)
			.compare(xml, this.after);
		comparison.lines().forEach(getLog()::info);
		if (!comparison.differences().isEmpty()) {
			throw new MojoFailureException(this.after + " differs from the XML.");
		}
	}

}
