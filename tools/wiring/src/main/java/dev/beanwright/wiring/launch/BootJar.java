package dev.beanwright.wiring.launch;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;

import dev.beanwright.wiring.Wiring;
import dev.beanwright.wiring.recording.SpringFeatures;

/**
 * An application on a plain class path: its jar or war unpacked, or a build's output.
 *
 * @param mainClass the application's own main class
 * @param classPath its classes and libraries, in the order that its launcher uses
 */
public record BootJar(String mainClass, List<Path> classPath) {

	private static final Pattern CLASSES = Pattern.compile("(?:BOOT|WEB)-INF/classes/(.+)");

	private static final Pattern LIBRARY = Pattern.compile("(?:BOOT|WEB)-INF/lib(?:-provided)?/.+\\.jar");

	// As in a bootable jar: one would restart the application, the other start
	// containers.
	private static final Pattern FOR_DEVELOPMENT = Pattern.compile("spring-boot-(devtools|docker-compose)-.*\\.jar");

	public static BootJar of(String mainClass, List<Path> classPath) throws IOException {
		checkVersion(classPath);
		return new BootJar(mainClass,
				classPath.stream()
					.filter((entry) -> !FOR_DEVELOPMENT.matcher(String.valueOf(entry.getFileName())).matches())
					.toList());
	}

	static BootJar unpack(Path jar, Path folder) throws IOException {
		if (!Files.isRegularFile(jar)) {
			throw new IOException("there is no such file");
		}
		Path classes = folder.resolve("classes");
		List<Path> classPath = new ArrayList<>(List.of(jar.toAbsolutePath(), classes));
		try (JarFile archive = new JarFile(jar.toFile(), false)) {
			String mainClass = mainClassOf(archive);
			for (JarEntry entry : archive.stream().filter((each) -> !each.isDirectory()).toList()) {
				Matcher own = CLASSES.matcher(entry.getName());
				if (own.matches()) {
					copy(archive, entry, classes, own.group(1));
				}
				else if (LIBRARY.matcher(entry.getName()).matches()) {
					classPath.add(copy(archive, entry, folder, entry.getName()));
				}
			}
			// The application may hold another version of this library.
			classPath.removeIf((each) -> each.startsWith(folder) && has(List.of(each), Wiring.class.getName()));
			return of(mainClass, classPath);
		}
		catch (ZipException ex) {
			throw new IOException("it is not a jar, or is damaged (" + ex.getMessage() + ")", ex);
		}
	}

	// Start-Class is in a jar with nested jars, and Main-Class alone in an extracted one.
	private static String mainClassOf(JarFile archive) throws IOException {
		Manifest manifest = Objects.requireNonNullElseGet(archive.getManifest(), Manifest::new);
		return Stream.of("Start-Class", "Main-Class")
			.flatMap((name) -> Stream.ofNullable(manifest.getMainAttributes().getValue(name)))
			.findFirst()
			.orElseThrow(() -> new IOException("its manifest names no main class. Use the jar that java -jar runs"));
	}

	private static Path copy(JarFile archive, JarEntry entry, Path folder, String name) throws IOException {
		Path target = folder.resolve(name).normalize();
		if (!target.startsWith(folder)) {
			throw new IOException("its entry " + entry.getName() + " points outside the jar");
		}
		Files.createDirectories(Objects.requireNonNull(target.getParent()));
		try (InputStream content = archive.getInputStream(entry)) {
			Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING);
		}
		return target;
	}

	// Without these, nothing would stop the application from starting in earnest.
	private static void checkVersion(List<Path> classPath) throws IOException {
		if (!has(classPath, "org.springframework.boot.SpringApplication")) {
			throw new IOException("it is not a Spring Boot application");
		}
		if (!has(classPath, SpringFeatures.OLDEST_SUPPORTED)) {
			throw new IOException("the tool needs Spring Boot 3.2 or newer");
		}
	}

	private static boolean has(List<Path> classPath, String className) {
		try {
			List<URL> urls = new ArrayList<>();
			for (Path each : classPath) {
				urls.add(each.toUri().toURL());
			}
			try (URLClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), null)) {
				return loader.findResource(className.replace('.', '/') + ".class") != null;
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
