package dev.beanwright.conventions.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Rule;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;

/**
 * The executable jar's commands. Exit code 2 means that a command could not do its job.
 */
@Command(name = "${sys:beanwright.command:-conventions}", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT,
		versionProvider = Main.Version.class, subcommands = { CheckCommand.class, FixCommand.class },
		description = "Checks the Spring configuration in a checkout, with no build.")
public final class Main {

	private static final int CANNOT_CHECK = 2;

	private final PrintWriter out;

	private Main(PrintWriter out) {
		this.out = out;
	}

	public static void main(String[] args) {
		QuickCompiler.prefer();
		System.exit(run(new PrintWriter(System.out, false, StandardCharsets.UTF_8),
				new PrintWriter(System.err, false, StandardCharsets.UTF_8), args));
	}

	static int run(PrintWriter out, PrintWriter err, String... args) {
		try {
			return new CommandLine(new Main(out)).setOut(out)
				.setErr(err)
				.setCaseInsensitiveEnumValuesAllowed(true)
				.setExpandAtFiles(false)
				.registerConverter(Path.class, Main::path)
				.setExecutionExceptionHandler((ex, command, parsed) -> fail(ex, err))
				.execute(args);
		}
		catch (VirtualMachineError ex) {
			// The JVM would exit with 1, which here means that there are findings.
			return fail(ex, err);
		}
		finally {
			out.flush();
			err.flush();
		}
	}

	private static Path path(String text) {
		try {
			return Path.of(text);
		}
		catch (InvalidPathException ex) {
			throw new CommandLine.TypeConversionException(FileNames.cannotSpell(text));
		}
	}

	private static int fail(Throwable failure, PrintWriter err) {
		if (failure instanceof CannotCheckException) {
			err.println(failure.getMessage());
		}
		else if (failure instanceof InvalidPathException invalid) {
			err.println(FileNames.cannotSpell(invalid.getInput()));
		}
		else {
			failure.printStackTrace(err);
		}
		return CANNOT_CHECK;
	}

	@Command(description = "Lists the rules.")
	void rules() {
		for (Rule rule : Rule.values()) {
			this.out.printf("%-28s %-12s %s%n", rule.id(), rule.force().name().toLowerCase(Locale.ROOT),
					rule.summary());
		}
	}

	@Command(description = "Gives the reason for a rule, with a bad and a good example.")
	void explain(@Parameters(paramLabel = "RULE", description = "A rule's id.") String id) {
		Rule rule = Rule.withId(id);
		this.out.printf("%s: %s%n%n%s", rule.id(), rule.summary(), explanation(rule));
	}

	static String explanation(Rule rule) {
		return rule.reason() + "\nBad:\n\n" + indent(rule.example("bad")) + "\nGood:\n\n"
				+ indent(rule.example("good"));
	}

	private static String indent(String example) {
		return example.replace("\t", "    ").replaceAll("(?m)^(?=.)", "    ");
	}

	@Command(description = "Prints each configuration's beans as a tree, top-level beans first.")
	void tiers(@Mixin Sources sources) {
		sources.checker().tiers().forEach((line) -> this.out.println(TextFormat.plain(line)));
	}

	static final class Version implements IVersionProvider {

		@Override
		public String[] getVersion() {
			String version = Main.class.getPackage().getImplementationVersion();
			return new String[] { "conventions " + Objects.requireNonNullElse(version, "(not packaged)") };
		}

	}

}
