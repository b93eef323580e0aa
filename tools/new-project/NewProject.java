import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

/**
 * Starts the generator with nothing but a JDK. Java 17 runs only one file from source, so
 * this one compiles the others.
 */
public final class NewProject {

	private NewProject() {
	}

	public static void main(String[] args) throws Exception {
		Path tool = Path.of(NewProject.class.getProtectionDomain().getCodeSource().getLocation().toURI())
			.toRealPath()
			.getParent();
		Path classes = Files.createTempDirectory("new-project");
		int exitCode;
		try (URLClassLoader loader = new URLClassLoader(new URL[] { classes.toUri().toURL() })) {
			compile(tool.resolve("src/main/java"), classes);
			exitCode = (int) loader.loadClass("dev.beanwright.newproject.Main")
				.getMethod("run", Path.class, String[].class)
				.invoke(null, tool.getParent().getParent(), args);
		}
		finally {
			for (Path path : walk(classes)) {
				Files.delete(path);
			}
		}
		System.exit(exitCode);
	}

	private static void compile(Path sources, Path classes) throws IOException {
		List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
		// The package's annotation comes from a library, and only the lint needs it.
		walk(sources).stream()
			.map(Path::toString)
			.filter((file) -> file.endsWith(".java") && !file.endsWith("package-info.java"))
			.forEach(arguments::add);
		if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
			throw new IllegalStateException("The generator in " + sources + " does not compile.");
		}
	}

	private static List<Path> walk(Path folder) throws IOException {
		try (Stream<Path> paths = Files.walk(folder)) {
			return paths.sorted(Comparator.reverseOrder()).toList();
		}
	}

}
