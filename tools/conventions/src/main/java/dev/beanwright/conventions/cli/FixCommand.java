package dev.beanwright.conventions.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

import dev.beanwright.conventions.Changes;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.rule.Rule;

@Command(name = "fix", description = "Applies the fixes that are sure to leave the application the same.",
		sortOptions = false, exitCodeListHeading = "Exit codes:%n",
		exitCodeList = { "0:done, whatever was left", "2:it could not be done, and nothing was changed" })
final class FixCommand implements Runnable {

	@Option(names = "--preset", paramLabel = "PRESET", description = "bugs, recommended (default) or strict.")
	private Preset preset = Preset.RECOMMENDED;

	@Option(names = "--rule", paramLabel = "ID",
			description = "Fix this rule only, whatever the preset. May be repeated.")
	private List<String> rules = new ArrayList<>();

	@Option(names = "--dry-run", description = "Print a unified diff, and write nothing.")
	private boolean dryRun;

	@Option(names = "--baseline", paramLabel = "FILE", description = "Leave the findings that FILE lists.")
	private @Nullable Path baseline;

	@Option(names = "--since", paramLabel = "GIT_REF", description = "Leave the findings that GIT_REF already had.")
	private @Nullable String since;

	@Mixin
	private Sources sources = new Sources();

	@Spec
	private CommandSpec command = CommandSpec.create();

	@Override
	public void run() {
		Changes changes = this.sources.checker()
			.preset(this.preset)
			.baseline(this.baseline)
			.since(this.since)
			.fix(this.rules.stream().map(Rule::withId).toList());
		PrintWriter out = this.command.commandLine().getOut();
		if (this.dryRun) {
			// The diff stands alone, so that it can be piped to a file or to patch.
			out.print(changes.diff());
			this.command.commandLine()
				.getErr()
				.print(changes.text() + "Files that would change: " + changes.paths().size() + ".\n");
		}
		else {
			changes.write();
			out.print(changes.text() + "Files changed: " + changes.paths().size() + ".\n");
		}
	}

}
