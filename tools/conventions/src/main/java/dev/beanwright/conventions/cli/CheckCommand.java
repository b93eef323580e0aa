package dev.beanwright.conventions.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.report.JsonFormat;
import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.RuleText;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.rule.Rule;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;

@Command(name = "check", description = "Reports wiring bugs and breaches of the house rules.", sortOptions = false,
		exitCodeListHeading = "Exit codes:%n",
		exitCodeList = { "0:nothing at or above --fail-on", "1:something is", "2:the check could not be done" })
final class CheckCommand implements Callable<Integer> {

	@Option(names = "--preset", paramLabel = "PRESET", description = "bugs, recommended (default) or strict.")
	private Preset preset = Preset.RECOMMENDED;

	@Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, sarif or github.")
	private Format format = Format.TEXT;

	@Option(names = "--fail-on", paramLabel = "SEVERITY",
			description = "error, warning or advice. Default: error; under strict, any finding.")
	private @Nullable Severity failOn;

	@Option(names = "--baseline", paramLabel = "FILE", description = "Leave out the findings that FILE lists.")
	private @Nullable Path baseline;

	@Option(names = "--write-baseline", paramLabel = "FILE", description = "Record all present findings in FILE.")
	private @Nullable Path newBaseline;

	@Option(names = "--since", paramLabel = "GIT_REF", description = "Leave out the findings that GIT_REF already had.")
	private @Nullable String since;

	@Mixin
	private Sources sources = new Sources();

	@Spec
	private CommandSpec command = CommandSpec.create();

	@Override
	public Integer call() {
		if (this.newBaseline != null && (this.baseline != null || this.since != null)) {
			throw new CannotCheckException(
					"--write-baseline records every finding, so it takes no --baseline or --since");
		}
		Checker checker = this.sources.checker().preset(this.preset).baseline(this.baseline).since(this.since);
		Report report = (this.newBaseline != null) ? checker.writeBaseline(this.newBaseline) : checker.check();
		this.command.commandLine().getOut().print(switch (this.format) {
			case TEXT -> TextFormat.text(report, Terminal.showsColour());
			case JSON -> JsonFormat.json(report);
			case SARIF -> JsonFormat.sarif(report, ruleTexts(), pathInRepository());
			case GITHUB -> TextFormat.github(report, pathInRepository());
		});
		return report.reaches((this.failOn != null) ? this.failOn : this.preset.failsOn()) ? 1 : 0;
	}

	private static List<RuleText> ruleTexts() {
		return Stream.of(Rule.values())
			.map((rule) -> new RuleText(rule.id(), rule.summary(), rule.reason().strip().replace('\n', ' '),
					Main.explanation(rule)))
			.toList();
	}

	// Code hosts place a finding by its path from the root of the repository.
	private String pathInRepository() {
		Path folder = this.sources.folder.toAbsolutePath().normalize();
		for (Path top = folder; top != null; top = top.getParent()) {
			if (Files.exists(top.resolve(".git"))) {
				return top.equals(folder) ? "" : FileNames.relative(top, folder) + "/";
			}
		}
		return "";
	}

	private enum Format {

		TEXT, JSON, SARIF, GITHUB

	}

}
