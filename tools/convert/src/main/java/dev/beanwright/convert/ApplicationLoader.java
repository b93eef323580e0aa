package dev.beanwright.convert;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

import org.jspecify.annotations.Nullable;

import dev.beanwright.convert.report.CannotRunException;

/**
 * Loads the application's classes, and beside them the parts of this tool that call
 * Spring, so that they call the application's own version of it.
 */
final class ApplicationLoader extends URLClassLoader {

	private static final Pattern ON_SPRING = Pattern
		.compile("dev\\.beanwright\\.convert\\.(spring|read|translate|write)\\..*");

	private static final Pattern SHARED = Pattern
		.compile("(dev\\.beanwright\\.(convert\\.report|conventions)|com\\.palantir\\.javapoet)\\..*"
				+ "|dev\\.beanwright\\.convert\\.observe\\.Survey.*");

	private static final ClassLoader TOOL = ApplicationLoader.class.getClassLoader();

	ApplicationLoader(List<Path> classPath) throws MalformedURLException {
		super(new URL[0], ClassLoader.getPlatformClassLoader());
		for (Path entry : classPath) {
			addURL(entry.toUri().toURL());
		}
	}

	/**
	 * The entries with each {@code lib/*} expanded, if they hold a Spring that will do.
	 */
	static List<Path> checked(List<Path> classPath) {
		try {
			List<Path> entries = new ArrayList<>();
			for (Path entry : classPath) {
				entries.addAll(expand(entry.toAbsolutePath()));
			}
			try (ApplicationLoader loader = new ApplicationLoader(entries)) {
				loader.require("context/ApplicationContext", "The class path has no spring-context.");
				loader.require("core/metrics/ApplicationStartup", "The class path needs spring-core 5.3 or newer.");
			}
			return entries;
		}
		catch (IOException ex) {
			throw new CannotRunException("Could not read the class path: " + ex, ex);
		}
	}

	static boolean hasBoot(List<Path> classPath) {
		try (ApplicationLoader loader = new ApplicationLoader(classPath)) {
			return loader.findResource("org/springframework/boot/SpringApplication.class") != null;
		}
		catch (IOException ex) {
			throw new CannotRunException("Could not read the class path: " + ex, ex);
		}
	}

	private static List<Path> expand(Path entry) throws IOException {
		if (entry.endsWith("*")) {
			try (Stream<Path> files = Files.list(entry.getParent())) {
				return files.filter((file) -> file.toString().matches("(?i).*\\.jar")).sorted().toList();
			}
		}
		if (!Files.exists(entry)) {
			throw new CannotRunException(entry + " is on the class path, but does not exist.");
		}
		// Maven lists a dependency of type pom too.
		if (entry.toString().endsWith(".pom")) {
			return List.of();
		}
		if (!Files.isDirectory(entry)) {
			requireJar(entry);
		}
		return List.of(entry);
	}

	private static void requireJar(Path file) throws IOException {
		try {
			new ZipFile(file.toFile()).close();
		}
		catch (ZipException ex) {
			throw new CannotRunException(file + " is on the class path, but is neither a jar nor a folder.", ex);
		}
	}

	private void require(String springClass, String problem) {
		if (findResource("org/springframework/" + springClass + ".class") == null) {
			throw new CannotRunException(problem + " It must hold the application's classes and all its jars.");
		}
	}

	// Logback would print Spring's debug lines, or open the application's log files.
	@Override
	public @Nullable URL findResource(String name) {
		return name.equals("logback-test.xml") ? ApplicationLoader.class.getResource("silent-logback.xml")
				: super.findResource(name);
	}

	@Override
	protected Class<?> findClass(String name) throws ClassNotFoundException {
		if (SHARED.matcher(name).matches()) {
			return TOOL.loadClass(name);
		}
		if (!ON_SPRING.matcher(name).matches()) {
			return super.findClass(name);
		}
		try (InputStream in = TOOL.getResourceAsStream(name.replace('.', '/') + ".class")) {
			if (in == null) {
				throw new ClassNotFoundException(name);
			}
			byte[] bytes = in.readAllBytes();
			return defineClass(name, bytes, 0, bytes.length);
		}
		catch (IOException ex) {
			throw new ClassNotFoundException(name, ex);
		}
	}

}
