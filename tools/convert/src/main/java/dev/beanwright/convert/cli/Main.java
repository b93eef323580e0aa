package dev.beanwright.convert.cli;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

import dev.beanwright.convert.report.CannotRunException;

/**
 * The executable jar. Exit code 2 means that a command could not do its job.
 */
@Command(name = "${sys:beanwright.command:-convert}", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT,
		versionProvider = Main.Version.class, subcommands = { ConvertCommand.class, CompareCommand.class },
		description = "Converts Spring XML to Java configuration, and compares the two forms.")
public final class Main {

	private static final int CANNOT_RUN = 2;

	private Main() {
	}

	public static void main(String[] args) {
		PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
		int exitCode;
		try {
			exitCode = new CommandLine(new Main()).setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
				.setErr(err)
				.setExecutionExceptionHandler((ex, command, parsed) -> fail(ex, err))
				.execute(args);
		}
		catch (VirtualMachineError ex) {
			// The JVM would exit with 1, which here means that there is a difference.
			exitCode = fail(ex, err);
		}
		System.exit(exitCode);
	}

	private static int fail(Throwable failure, PrintWriter err) {
		if (failure instanceof CannotRunException) {
			err.println(failure.getMessage());
		}
		else {
			failure.printStackTrace(err);
		}
		return CANNOT_RUN;
	}

	static List<Path> classPath(String text) {
		return Stream.of(text.strip().split(File.pathSeparator))
			.filter((entry) -> !entry.isEmpty())
			.map(Path::of)
			.toList();
	}

	static final class Version implements IVersionProvider {

		@Override
		public String[] getVersion() {
			return new String[] { "convert " + Objects
				.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)") };
		}

	}

}
