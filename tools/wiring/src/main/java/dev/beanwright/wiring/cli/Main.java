package dev.beanwright.wiring.cli;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.wiring.boot.Question;

/**
 * Starts any Spring Boot jar in a new JVM, with this library beside its own classes.
 */
public final class Main {

	private static final String USAGE = """
			Usage: java [JVM options] -jar wiring-cli.jar COMMAND

			  why  APP.jar BEAN      [--setting=value ...]   explains a bean, or why there is none
			  page APP.jar FILE.html [--setting=value ...]   writes the whole report as one page

			The application's beans are created, so a database migration among them runs. No port is opened.
			Exit code: 0 if explained, 1 for no such bean or a failed start, 2 if the job could not be done.""";

	private static final Map<String, Question.Kind> COMMANDS = Map.of("why", Question.Kind.WHY, "page",
			Question.Kind.PAGE);

	private Main() {
	}

	public static void main(String[] args) throws InterruptedException, URISyntaxException {
		if (List.of(args).equals(List.of("--help"))) {
			System.out.println(USAGE);
			return;
		}
		Question.Kind kind = (args.length > 2) ? COMMANDS.get(args[0]) : null;
		Question question = (kind != null) ? Question.of(kind, Arrays.copyOfRange(args, 2, args.length)) : null;
		if (question == null) {
			System.err.println(USAGE);
			System.exit(2);
			return;
		}
		try {
			System.exit(run(Path.of(args[1]), question, Question.settingsIn(args)));
		}
		catch (IOException | InvalidPathException ex) {
			System.err.println("Cannot run " + args[1] + ": " + ex.getMessage());
			System.exit(2);
		}
	}

	private static int run(Path jar, Question question, String[] settings)
			throws IOException, InterruptedException, URISyntaxException {
		if (question.kind() == Question.Kind.PAGE && !question.subject().matches("(?i).*\\.html?")) {
			// Swapped arguments must not overwrite a jar.
			throw new IOException("the page's name must end in .html, and " + question.subject() + " does not");
		}
		Path folder = Files.createTempDirectory("wiring");
		Runtime.getRuntime().addShutdownHook(new Thread(() -> cleanUp(folder)));
		BootJar application = BootJar.unpack(jar, folder);
		Path library = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
		List<String> command = new ArrayList<>();
		command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
		// From JDK 24, a warning of Tomcat's or Netty's native code would come first.
		command.add("--enable-native-access=ALL-UNNAMED");
		command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
		command.addAll(List.of(question.asOption(), "@" + classPathFile(library, application, folder),
				application.mainClass()));
		command.addAll(List.of(settings));
		ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
		// The options in these are among the input arguments already.
		builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
		return builder.start().waitFor();
	}

	// A class path can be too long for a command line.
	private static Path classPathFile(Path library, BootJar application, Path folder) throws IOException {
		String classPath = Stream.concat(Stream.of(library), application.classPath().stream())
			.map(Path::toString)
			.collect(Collectors.joining(File.pathSeparator));
		return Files.writeString(folder.resolve("arguments"),
				"-cp \"" + classPath.replace("\\", "\\\\").replace("\"", "\\\"") + "\"",
				Charset.forName(System.getProperty("native.encoding")));
	}

	private static void cleanUp(Path folder) {
		ProcessHandle.current().children().forEach((child) -> {
			child.destroyForcibly();
			child.onExit().join();
		});
		try (Stream<Path> files = Files.walk(folder)) {
			for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
				Files.delete(file);
			}
		}
		catch (IOException ex) {
			System.err.println("Cannot delete " + folder + ": " + ex);
		}
	}

}
