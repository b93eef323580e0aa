package dev.beanwright.conventions.maven;

import java.nio.file.Path;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Preset;

/**
 * Checks the Spring configuration of a project and of the modules below it.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, aggregator = true, threadSafe = true)
public final class CheckMojo extends ConventionsMojo {

	/**
	 * The least severity that fails the build. By default error; under strict, advice.
	 */
	@Parameter(property = "conventions.failOn")
	private @Nullable String failOn;

	/** Records all present findings in the baseline, instead of checking. */
	@Parameter(property = "conventions.writeBaseline")
	private boolean writeBaseline;

	@Override
	void run(Checker checker, Preset preset, @Nullable Path baseline)
			throws MojoExecutionException, MojoFailureException {
		Severity threshold = (this.failOn != null) ? parse(Severity.values(), this.failOn, "failOn") : preset.failsOn();
		Report report = this.writeBaseline ? record(checker, baseline) : checker.check();
		report.notes().forEach((note) -> getLog().info(TextFormat.plain(note)));
		TextFormat.gravestLast(report.findings()).forEach(this::log);
		report.skipped().forEach((path, reason) -> getLog().warn(TextFormat.skipped(path, reason)));
		if (report.reaches(threshold)) {
			throw new MojoFailureException("The conventions are not followed: " + report.summary());
		}
		getLog().info(report.summary());
	}

	private static Report record(Checker checker, @Nullable Path baseline) throws MojoExecutionException {
		if (baseline == null) {
			throw new MojoExecutionException("writeBaseline needs the parameter baseline, the file to write");
		}
		return checker.writeBaseline(baseline);
	}

	private void log(Finding finding) {
		String text = TextFormat.text(finding);
		switch (finding.severity()) {
			case ERROR -> getLog().error(text);
			case WARNING -> getLog().warn(text);
			default -> getLog().info(text);
		}
	}

}
