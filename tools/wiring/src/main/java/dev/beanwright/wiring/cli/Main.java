package dev.beanwright.wiring.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

import dev.beanwright.wiring.boot.Question;
import dev.beanwright.wiring.launch.Judgement;
import dev.beanwright.wiring.launch.Launcher;
import dev.beanwright.wiring.launch.Options;

/**
 * The executable jar's commands, for any Spring Boot jar.
 */
public final class Main {

	private static final String USAGE = """
			Usage: java [JVM options] -jar %s.jar COMMAND [--setting=value ...] [-- ARGUMENT ...]

			  verify APP.jar          says whether the application would start, and creates no ordinary bean
			    --profile P[,Q]       judges a start with these profiles; repeat it for several starts
			    --all-profiles        judges the default start, and one for each profile that the application names
			    --format FORMAT       text (default), json, sarif or github
			    --fail-on SEVERITY    error (default), or warning, which includes variables that are not set
			    --timeout SECONDS     how long each start may take; default 120

			  why APP.jar BEAN        explains a bean, or why there is none
			  page APP.jar FILE.html  writes the whole report as one page
			    --profile P[,Q]       activates these profiles
			    --dry-run             creates no ordinary bean, as verify does, and takes --timeout.
			                          Without it the beans are created, so a database migration among them runs

			Exit code: 0 if all is well, 1 for a start that fails or no such bean, 2 if the job could not be done."""
		.formatted(System.getProperty("beanwright.command", "wiring-cli"));

	private static final int CANNOT_RUN = 2;

	private Main() {
	}

	public static void main(String[] args) {
		List<String> own = Stream.of(args).takeWhile((arg) -> !arg.equals("--")).toList();
		if (own.contains("--help") || own.contains("-h")) {
			System.out.println(USAGE);
			return;
		}
		try {
			System.exit(run((args.length > 0) ? args[0] : "", Stream.of(args).skip(1).toList()));
		}
		catch (IllegalArgumentException ex) {
			System.err.println(ex.getMessage() + "\n\n" + USAGE);
			System.exit(CANNOT_RUN);
		}
	}

	private static int run(String command, List<String> args) {
		Options options = switch (command) {
			case "verify" -> Options.ofVerify(args);
			case "why", "page" -> Options.ofQuestion(args);
			default -> throw new IllegalArgumentException("The command must be verify, why or page.");
		};
		List<String> operands = options.operands();
		boolean verify = command.equals("verify");
		if (operands.size() != (verify ? 1 : 2) || operands.stream().anyMatch(String::isBlank)) {
			throw new IllegalArgumentException(command + " takes a jar" + (verify ? "." : " and one more argument."));
		}
		try (Launcher launcher = new Launcher(Path.of(""), ManagementFactory.getRuntimeMXBean().getInputArguments())) {
			return verify ? verify(launcher, options) : ask(launcher, command, options);
		}
		catch (IOException | UncheckedIOException | InvalidPathException ex) {
			System.err.println("Cannot run " + operands.get(0) + ": " + ex.getMessage());
			return CANNOT_RUN;
		}
	}

	private static int verify(Launcher launcher, Options options) throws IOException {
		Judgement judgement = Judgement.of(launcher, launcher.unpack(Path.of(options.operands().get(0))), options);
		System.out.writeBytes(judgement.report().getBytes(StandardCharsets.UTF_8));
		System.out.flush();
		return judgement.exitCode();
	}

	private static int ask(Launcher launcher, String command, Options options) throws IOException {
		Question question = new Question(Question.Kind.valueOf(command.toUpperCase(Locale.ROOT)),
				options.operands().get(1).strip(), options.dryRun());
		if (question.kind() == Question.Kind.PAGE) {
			checkWritable(Path.of(question.subject()));
		}
		return launcher.ask(launcher.unpack(Path.of(options.operands().get(0))), question, options);
	}

	private static void checkWritable(Path page) throws IOException {
		// Swapped arguments must not overwrite a jar.
		if (!page.toString().matches("(?i).*\\.html?")) {
			throw new IOException("the page's name must end in .html, and " + page + " does not");
		}
		Path folder = Objects.requireNonNull(page.toAbsolutePath().getParent());
		if (!Files.isDirectory(folder)) {
			throw new IOException("there is no folder " + folder + " for the page");
		}
		if (Files.isDirectory(page) || !Files.isWritable(Files.exists(page) ? page : folder)) {
			throw new IOException("the page " + page + " cannot be written");
		}
	}

}
