package dev.beanwright.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * Hands a command to the tool that has it. Each tool stays a jar of its own, because two
 * of them join an application's class path, where the others' libraries must not appear.
 */
public final class Main {

	private static final String USAGE = """
			Usage: java -jar beanwright.jar COMMAND [ARGUMENT ...]

			With a bootable jar, where Spring itself gives the answer:
			  verify APP.jar           Will it start, under each profile? Needs no database.
			  why APP.jar BEAN         Why does this bean exist, what did it get, or why is it missing?
			  page APP.jar FILE.html   Writes those answers for all beans as one page.

			With source code alone, and no build:
			  check [DIR]              Reports wiring bugs and breaches of the conventions.
			  fix [DIR]                Corrects the findings that have a safe fix.
			  tiers [DIR]              Prints each configuration's beans as a tree.
			  rules                    Lists the rules of check.
			  explain RULE             Gives the reason for a rule, with examples.

			To leave Spring XML:
			  convert XML ...          Writes Java configuration for it.
			  compare                  Starts both forms, and reports where they differ.

			COMMAND --help lists a command's options.
			Exit code: 0 if all is well, 1 if a fault or a difference was found, 2 if the job could not be done.""";

	private static final Map<String, String> TOOLS = Map.of("verify", "wiring", "why", "wiring", "page", "wiring",
			"check", "conventions", "fix", "conventions", "tiers", "conventions", "rules", "conventions", "explain",
			"conventions", "convert", "convert", "compare", "convert");

	private static final int CANNOT_RUN = 2;

	private Main() {
	}

	public static void main(String[] args) {
		String command = (args.length > 0) ? args[0] : "";
		String tool = TOOLS.get(command);
		if (command.equals("--help") || command.equals("-h")) {
			System.out.println(USAGE);
		}
		else if (command.equals("--version") || command.equals("-V")) {
			System.out.println("beanwright " + Main.class.getPackage().getImplementationVersion());
		}
		else if (tool == null) {
			System.err.println((command.isEmpty() ? "" : "There is no command '" + command + "'.\n\n") + USAGE);
			System.exit(CANNOT_RUN);
		}
		else {
			try {
				run(tool, args);
			}
			catch (IOException | ReflectiveOperationException ex) {
				// The JVM would exit with 1, which here means that a fault was found.
				System.err.println("Cannot run " + command + ": " + Objects.requireNonNullElse(ex.getCause(), ex));
				System.exit(CANNOT_RUN);
			}
		}
	}

	private static void run(String tool, String[] args) throws IOException, ReflectiveOperationException {
		Path folder = Files.createTempDirectory("beanwright");
		Path jar = folder.resolve(tool + ".jar");
		folder.toFile().deleteOnExit();
		jar.toFile().deleteOnExit();
		try (InputStream in = Main.class.getResourceAsStream("/tools/" + tool + "-cli.jar")) {
			Files.copy(Objects.requireNonNull(in), jar);
		}
		ClassLoader loader = new URLClassLoader(new URL[] { jar.toUri().toURL() });
		Thread.currentThread().setContextClassLoader(loader);
		// The name by which a tool's help calls the program.
		System.setProperty("beanwright.command", "beanwright");
		loader.loadClass("dev.beanwright." + tool + ".cli.Main")
			.getMethod("main", String[].class)
			.invoke(null, (Object) args);
	}

}
