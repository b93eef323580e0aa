package dev.beanwright.newproject;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The command line.
 */
public final class Main {

	private static final int FAILED = 1;

	private static final int CONFLICTS = 1;

	private static final int WRONG_USAGE = 2;

	private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./:\\\\-]+");

	private Main() {
	}

	/**
	 * Writes the project that the arguments ask for.
	 * @param repository the root of the clone to work from
	 * @return the exit code
	 */
	public static int run(Path repository, String[] args) {
		return run(repository, new MavenBuilder(repository, System.out), List.of(args), System.out, System.err);
	}

	static int run(Path repository, Tool.Builder tools, List<String> args, PrintStream out, PrintStream err) {
		if (args.contains("--help") || args.contains("-h")) {
			out.print(Options.USAGE);
			return 0;
		}
		// For an update, 1 means that files were changed.
		int failed = args.contains(Update.OPTION) ? WRONG_USAGE : FAILED;
		try {
			if (args.contains(Update.OPTION)) {
				return new Update(repository, tools, out).run(args) ? 0 : CONFLICTS;
			}
			if (args.contains(ToolUpdate.OPTION)) {
				ToolUpdate.run(Options.folderToUpdate(args), tools).forEach((jar) -> out.println("Replaced " + jar));
				return 0;
			}
			Options options = Options.parse(args);
			Target target = new Target(options.folder());
			target.write(project(repository, tools, options));
			out.print(nextSteps(options));
			return 0;
		}
		catch (UsageException ex) {
			err.printf("%s%nNothing was written. --help lists the options.%n", ex.getMessage());
			return WRONG_USAGE;
		}
		catch (IOException | UncheckedIOException ex) {
			// The message of a file system's exception is often just the path.
			err.printf("%s: %s%nNothing was written.%n", ex.getClass().getSimpleName(), ex.getMessage());
			return failed;
		}
		catch (SourceException ex) {
			err.printf("The files in %s are not as expected: %s%nNothing was written.%n", repository, ex.getMessage());
			return failed;
		}
	}

	static Tree project(Path repository, Tool.Builder tools, Options options) throws IOException {
		Tree project = Generator.generate(repository, options.names(), options.without());
		project.put(Origin.FILE, Origin.present(repository, options).text());
		project.putAll(tools.build(Tool.keptWithout(options.without())));
		return project;
	}

	private static String nextSteps(Options options) {
		return """
				Created %s in the package %s. Next:

				  cd %s
				  git init
				  mvn %-20s # serves on http://127.0.0.1:8080
				  mvn verify               # runs all tests and checks

				docs/extending.md shows how to add your own feature.
				""".formatted(options.names().name(), options.names().basePackage(), quoted(options.folder()),
				options.without().contains(Part.H2) ? "spring-boot:test-run" : "spring-boot:run");
	}

	private static String quoted(Path folder) {
		String text = folder.toString();
		if (SAFE_IN_A_SHELL.matcher(text).matches()) {
			return text;
		}
		return (File.separatorChar != '/') ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
	}

}
