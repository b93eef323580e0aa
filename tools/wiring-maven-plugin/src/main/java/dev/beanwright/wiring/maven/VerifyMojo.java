package dev.beanwright.wiring.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.loader.tools.MainClassFinder;

import dev.beanwright.wiring.launch.BootJar;
import dev.beanwright.wiring.launch.Judgement;
import dev.beanwright.wiring.launch.Launcher;
import dev.beanwright.wiring.launch.Options;

/**
 * Says whether the compiled application would start, and creates no ordinary bean.
 */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.PROCESS_CLASSES,
		requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
public final class VerifyMojo extends AbstractMojo {

	@Parameter(defaultValue = "${project}", readonly = true)
	private MavenProject project;

	/** The class with the main method. By default, the only one that there is. */
	@Parameter(property = "wiring.mainClass", defaultValue = "${start-class}")
	private @Nullable String mainClass;

	/** One entry for each start to judge: its profiles, with commas between them. */
	@Parameter(property = "wiring.profiles")
	private List<String> profiles = List.of();

	/** Judges the default start, and one for each profile that the application names. */
	@Parameter(property = "wiring.allProfiles")
	private boolean allProfiles;

	/** The arguments of the main method, such as settings in the form --name=value. */
	@Parameter(property = "wiring.arguments")
	private List<String> arguments = List.of();

	/** The least severity that fails the build: error or warning. */
	@Parameter(property = "wiring.failOn", defaultValue = "error")
	private String failOn;

	/** How many seconds each start may take. */
	@Parameter(property = "wiring.timeout", defaultValue = "120")
	private int timeout;

	/** Skips the goal. */
	@Parameter(property = "wiring.skip")
	private boolean skip;

	@Override
	public void execute() throws MojoExecutionException, MojoFailureException {
		if (this.skip || this.project.getPackaging().equals("pom")) {
			getLog().info("Skipped.");
			return;
		}
		Judgement judgement = judge();
		if (judgement.exitCode() == 0) {
			judgement.report().lines().forEach(getLog()::info);
			return;
		}
		judgement.report().lines().forEach(getLog()::error);
		throw new MojoFailureException((judgement.exitCode() == 1) ? "The application did not pass verification."
				: "The application's start could not be judged.");
	}

	private Judgement judge() throws MojoExecutionException {
		File classes = new File(this.project.getBuild().getOutputDirectory());
		Stream<File> libraries = this.project.getArtifacts()
			.stream()
			.filter((artifact) -> artifact.getArtifactHandler().isAddedToClasspath())
			.map((artifact) -> Objects.requireNonNull(artifact.getFile()));
		List<Path> classPath = Stream.concat(Stream.of(classes), libraries).map(File::toPath).toList();
		try (Launcher launcher = new Launcher(this.project.getBasedir().toPath(), List.of())) {
			return Judgement.of(launcher, BootJar.of(mainClassIn(classes), classPath), options());
		}
		catch (IOException | IllegalArgumentException | IllegalStateException ex) {
			throw new MojoExecutionException("Cannot verify the application: " + ex.getMessage(), ex);
		}
	}

	private String mainClassIn(File classes) throws IOException {
		String name = (this.mainClass != null) ? this.mainClass : MainClassFinder.findSingleMainClass(classes,
				"org.springframework.boot.autoconfigure.SpringBootApplication");
		if (name == null) {
			throw new IOException(classes + " holds no main class. Compile first, or set mainClass");
		}
		return name;
	}

	private Options options() {
		List<String> args = new ArrayList<>(List.of("--fail-on=" + this.failOn, "--timeout=" + this.timeout));
		this.profiles.forEach((each) -> args.add("--profile=" + each));
		if (this.allProfiles) {
			args.add("--all-profiles");
		}
		args.add("--");
		args.addAll(this.arguments);
		return Options.ofVerify(args);
	}

}
