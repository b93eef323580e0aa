package dev.beanwright.conventions.maven;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.rule.Settings;
import dev.beanwright.conventions.source.CannotCheckException;

/**
 * The parameters that the goals share, and the choice of the project in which they run.
 */
public abstract class ConventionsMojo extends AbstractMojo {

	/** One of bugs, recommended and strict. */
	@Parameter(property = "conventions.preset")
	private String preset = "recommended";

	/** The settings file. By default that of this project or of its nearest parent. */
	@Parameter(property = "conventions.settings")
	private @Nullable File settings;

	/** A file of findings to leave out. */
	@Parameter(property = "conventions.baseline")
	private @Nullable File baseline;

	/** A Git revision whose findings are left out. */
	@Parameter(property = "conventions.since")
	private @Nullable String since;

	/** Whether test sources are checked too. */
	@Parameter(property = "conventions.includeTests")
	private boolean includeTests;

	/** Skips the goal. */
	@Parameter(property = "conventions.skip")
	private boolean skip;

	@Parameter(defaultValue = "${project}", readonly = true, required = true)
	private MavenProject project = new MavenProject();

	@Parameter(defaultValue = "${reactorProjects}", readonly = true, required = true)
	private List<MavenProject> reactor = List.of();

	@Parameter(defaultValue = "${plugin.pluginLookupKey}", readonly = true, required = true)
	private String pluginKey = "";

	@Override
	public final void execute() throws MojoExecutionException, MojoFailureException {
		if (this.skip || isCheckedWithParent()) {
			getLog().info(this.skip ? "Skipped." : "Checked with the parent project.");
			return;
		}
		Preset rules = parse(Preset.values(), this.preset, "preset");
		Path known = (this.baseline != null) ? this.baseline.toPath() : null;
		try {
			run(new Checker(folder(this.project)).preset(rules)
				.settings(settingsFile())
				.includeTests(this.includeTests)
				.baseline(known)
				.since(this.since), rules, known);
		}
		catch (CannotCheckException ex) {
			throw new MojoExecutionException(ex.getMessage(), ex);
		}
	}

	abstract void run(Checker checker, Preset preset, @Nullable Path baseline)
			throws MojoExecutionException, MojoFailureException;

	// One run over the whole tree sees what the modules do to each other.
	private boolean isCheckedWithParent() {
		return lineage().skip(1)
			.anyMatch((parent) -> this.reactor.contains(parent) && parent.getPlugin(this.pluginKey) != null
					&& folder(this.project).startsWith(folder(parent)));
	}

	private @Nullable Path settingsFile() {
		return (this.settings != null) ? this.settings.toPath()
				: lineage().map((one) -> folder(one).resolve(Settings.FILE_NAME))
					.filter(Files::exists)
					.findFirst()
					.orElse(null);
	}

	/** This project and those of its parents that lie on disk. */
	private Stream<MavenProject> lineage() {
		return Stream.iterate(this.project, Objects::nonNull, MavenProject::getParent)
			.filter((one) -> one.getBasedir() != null);
	}

	private static Path folder(MavenProject project) {
		return project.getBasedir().toPath();
	}

	static <E extends Enum<E>> E parse(E[] choices, String text, String parameter) throws MojoExecutionException {
		return Stream.of(choices)
			.filter((choice) -> choice.name().equalsIgnoreCase(text.strip()))
			.findFirst()
			.orElseThrow(() -> new MojoExecutionException(parameter + " is '" + text + "', but must be one of "
					+ List.of(choices).toString().toLowerCase(Locale.ROOT)));
	}

}
