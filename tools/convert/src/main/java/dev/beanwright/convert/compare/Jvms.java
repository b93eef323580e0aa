package dev.beanwright.convert.compare;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Outcome;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.CannotRunException;

/**
 * Observes each form in a new JVM on the user's class path.
 */
public final class Jvms implements Function<Form, Outcome> {

	private static final int LAST_LINES = 15;

	private final List<Path> classPath;

	private final Map<String, String> properties;

	private final Duration timeout;

	private int runs;

	public Jvms(List<Path> classPath, Map<String, String> properties, Duration timeout) {
		this.classPath = classPath;
		this.properties = properties;
		this.timeout = timeout;
	}

	public List<Path> classPath() {
		return this.classPath;
	}

	Jvms on(List<Path> otherClassPath) {
		return new Jvms(otherClassPath, this.properties, this.timeout);
	}

	/** Has a Boot application load its definitions, and create no ordinary bean. */
	public Survey survey(Form form) {
		return (Survey) Experiment.succeeded(ask(new Survey.Request(form)),
				form.application() + " cannot load its definitions");
	}

	@Override
	public Outcome apply(Form form) {
		return ask(form);
	}

	private Outcome ask(Serializable request) {
		try {
			// Only its owner can read this folder, whose files may hold secrets.
			Path folder = Files.createTempDirectory("beanwright-compare");
			try {
				return run(request, folder);
			}
			finally {
				Folders.delete(folder);
			}
		}
		catch (IOException | ClassNotFoundException | URISyntaxException ex) {
			throw new CannotRunException("Could not run a JVM for the application: " + ex, ex);
		}
		catch (InterruptedException ex) {
			Thread.currentThread().interrupt();
			throw new CannotRunException("Interrupted.", ex);
		}
	}

	private Outcome run(Serializable request, Path folder)
			throws IOException, InterruptedException, ClassNotFoundException, URISyntaxException {
		try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(folder.resolve("form")))) {
			out.writeObject(request);
		}
		Charset charset = Charset.forName(System.getProperty("native.encoding"));
		Path options = Files.write(folder.resolve("options"), options(folder), charset);
		Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
				"@" + options)
			.redirectErrorStream(true)
			.redirectOutput(folder.resolve("log").toFile())
			.start();
		try {
			process.getOutputStream().close();
			if (!process.waitFor(this.timeout.toMillis(), TimeUnit.MILLISECONDS)) {
				return new Outcome.Failure(
						"The application did not start and close within " + this.timeout.toSeconds() + " seconds.",
						false);
			}
		}
		finally {
			process.destroyForcibly().waitFor();
		}
		if (process.exitValue() != 0 || !Files.exists(folder.resolve("outcome"))) {
			List<String> log = new String(Files.readAllBytes(folder.resolve("log")), charset).lines().toList();
			return new Outcome.Failure("The application's JVM ended early, with exit code " + process.exitValue()
					+ ".\n" + String.join("\n", log.subList(Math.max(0, log.size() - LAST_LINES), log.size())), false);
		}
		try (ObjectInputStream in = new ObjectInputStream(
				new BufferedInputStream(Files.newInputStream(folder.resolve("outcome"))))) {
			return (Outcome) in.readObject();
		}
	}

	// In a file, because a real class path is longer than a command line may be.
	private List<String> options(Path folder) throws IOException, URISyntaxException {
		List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp",
				Stream.concat(this.classPath.stream(), Stream.of(probeClasses(folder)))
					.map(Path::toString)
					.collect(Collectors.joining(File.pathSeparator))));
		this.properties.forEach((key, value) -> options.add("-D" + key + "=" + value));
		options.addAll(List.of("dev.beanwright.convert.observe.Probe", folder.resolve("form").toString(),
				folder.resolve("outcome").toString(), String.valueOf(this.runs++)));
		return options.stream().map(Jvms::quoted).toList();
	}

	// The rest of this tool's jar could switch on an application's auto-configuration.
	private static Path probeClasses(Path folder) throws IOException, URISyntaxException {
		Path own = Path.of(Form.class.getProtectionDomain().getCodeSource().getLocation().toURI());
		Path classes = folder.resolve("classes");
		for (String name : List.of("observe", "report", "spring")) {
			Folders.copy(own, "dev/beanwright/convert/" + name, classes);
		}
		return classes;
	}

	private static String quoted(String option) {
		return '"' + option.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r") + '"';
	}

}
