package dev.beanwright.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The command line: one command for each group of figures.
 */
@Command(name = "bench", description = "Measures the packaged jars. Run it from the project's root.",
		subcommands = { GetBenchmark.class, PostBenchmark.class, FloodBenchmark.class, OverloadBenchmark.class,
				HistoryBenchmark.class, ImportBenchmark.class, SoakBenchmark.class, InstancesBenchmark.class,
				StartBenchmark.class, ColdBenchmark.class, LiteBenchmark.class, CheckerBenchmark.class },
		scope = ScopeType.INHERIT, showDefaultValues = true)
public final class Main {

	private static final int CANNOT_MEASURE = 2;

	@Option(names = { "-h", "--help" }, usageHelp = true, scope = ScopeType.INHERIT, description = "Shows this help.")
	boolean help;

	private Main() {
	}

	public static void main(String[] args) {
		System.exit(commandLine().execute(args));
	}

	static CommandLine commandLine() {
		return new CommandLine(new Main()).setExecutionExceptionHandler((ex, command, parsed) -> {
			if (!(ex instanceof CannotMeasureException)) {
				throw ex;
			}
			command.getErr().println(ex.getMessage());
			return CANNOT_MEASURE;
		});
	}

}
