package dev.beanwright.conventions.maven;

import java.nio.file.Path;
import java.util.List;

import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.Changes;
import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.rule.Rule;

/**
 * Applies the fixes that are sure to leave the application the same.
 */
@Mojo(name = "fix", aggregator = true, threadSafe = true)
public final class FixMojo extends ConventionsMojo {

	/** The rules to fix. By default, those of the preset. */
	@Parameter(property = "conventions.rules")
	private List<String> rules = List.of();

	/** Logs a unified diff, and writes nothing. */
	@Parameter(property = "conventions.dryRun")
	private boolean dryRun;

	@Override
	void run(Checker checker, Preset preset, @Nullable Path baseline) {
		Changes changes = checker.fix(this.rules.stream().map(String::strip).map(Rule::withId).toList());
		if (this.dryRun) {
			changes.diff().lines().forEach(getLog()::info);
		}
		else {
			changes.write();
		}
		changes.text().lines().forEach(getLog()::info);
		getLog().info((this.dryRun ? "Files that would change: " : "Files changed: ") + changes.paths().size() + ".");
	}

}
