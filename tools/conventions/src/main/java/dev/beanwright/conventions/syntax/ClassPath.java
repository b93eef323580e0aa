package dev.beanwright.conventions.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.Version;
import dev.beanwright.conventions.source.CannotCheckException;

/**
 * The JDK's classes, and the jars and folders that the user supplied.
 */
public final class ClassPath implements AutoCloseable {

	private static final Pattern SPRING_JAR = Pattern.compile("spring-(?:core|beans|context)-(\\d.*)");

	private final List<Path> entries = new ArrayList<>();

	private final List<ZipFile> jars = new ArrayList<>();

	private final Map<String, ModuleReference> jdkPackages = new HashMap<>();

	public ClassPath(List<Path> entries) {
		for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
			module.descriptor().packages().forEach((name) -> this.jdkPackages.put(name, module));
		}
		for (Path entry : entries) {
			this.entries.add(entry);
			try {
				// Maven lists a dependency of type pom too, and the JVM passes over it.
				if (!Files.isDirectory(entry) && !entry.toString().endsWith(".pom")) {
					this.jars.add(new ZipFile(entry.toFile()));
				}
			}
			catch (IOException ex) {
				close();
				throw new CannotCheckException("The class path entry " + entry + " is neither a jar nor a folder", ex);
			}
		}
	}

	public boolean isSupplied() {
		return !this.entries.isEmpty();
	}

	public Optional<Version> springVersion() {
		return this.entries.stream()
			.map((entry) -> SPRING_JAR.matcher(String.valueOf(entry.getFileName())))
			.filter(Matcher::matches)
			.flatMap((match) -> Version.parse(match.group(1)).stream())
			.findFirst();
	}

	public boolean hasResource(String name) {
		return read(name).isPresent();
	}

	/** The packages that {@code import module} brings in, if the module is the JDK's. */
	static List<String> packagesOfModule(String name) {
		return ModuleFinder.ofSystem()
			.find(name)
			.stream()
			.flatMap((module) -> module.descriptor().exports().stream())
			.filter((export) -> !export.isQualified())
			.map(ModuleDescriptor.Exports::source)
			.sorted()
			.toList();
	}

	Optional<byte[]> classFile(String qualifiedName) {
		// Any of the trailing names may be a nested class.
		String path = qualifiedName.replace('.', '/');
		Optional<byte[]> bytes = read(path + ".class");
		for (int slash = path.lastIndexOf('/'); bytes.isEmpty() && slash > 0; slash = path.lastIndexOf('/')) {
			path = path.substring(0, slash) + '$' + path.substring(slash + 1);
			bytes = read(path + ".class");
		}
		return bytes;
	}

	private Optional<byte[]> read(String name) {
		try (InputStream in = open(name)) {
			return (in != null) ? Optional.of(in.readAllBytes()) : Optional.empty();
		}
		catch (IOException | InvalidPathException ex) {
			return Optional.empty();
		}
	}

	private @Nullable InputStream open(String name) throws IOException {
		ModuleReference module = this.jdkPackages
			.get(name.substring(0, Math.max(name.lastIndexOf('/'), 0)).replace('/', '.'));
		if (module != null) {
			try (ModuleReader reader = module.open()) {
				return reader.open(name).orElse(null);
			}
		}
		for (ZipFile jar : this.jars) {
			ZipEntry entry = jar.getEntry(name);
			if (entry != null) {
				return jar.getInputStream(entry);
			}
		}
		for (Path entry : this.entries) {
			if (Files.isRegularFile(entry.resolve(name))) {
				return Files.newInputStream(entry.resolve(name));
			}
		}
		return null;
	}

	@Override
	public void close() {
		for (ZipFile jar : this.jars) {
			try {
				jar.close();
			}
			catch (IOException ex) {
				throw new UncheckedIOException(ex);
			}
		}
	}

}
