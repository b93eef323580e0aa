package dev.beanwright.convert.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import com.palantir.javapoet.ClassName;

import dev.beanwright.convert.report.CannotRunException;

/**
 * Where the result goes.
 *
 * @param folder the folder that gets {@code src/main}
 * @param root the class that imports everything
 * @param classPerFile whether each XML file becomes one class
 * @param loader the application's classes
 */
record Target(Path folder, ClassName root, boolean classPerFile, ClassLoader loader) {

	static final String JAVA = "src/main/java/";

	static final String RESOURCES = "src/main/resources/";

	private String packagePath() {
		return this.root.packageName().replace('.', '/') + "/";
	}

	boolean hasClass(String simpleName) {
		return this.loader.getResource(packagePath() + simpleName + ".class") != null;
	}

	/** The XML that a class imports, by its place on the class path. */
	String xmlPath(ClassName importer) {
		return packagePath() + importer.simpleName() + "-kept.xml";
	}

	/** Writes all the files or none, and replaces nothing. */
	static List<Path> write(Path folder, Map<String, String> files) {
		List<Path> paths = files.keySet().stream().map(folder::resolve).toList();
		paths.stream().filter((path) -> Files.exists(path, LinkOption.NOFOLLOW_LINKS)).findFirst().ifPresent((path) -> {
			throw new CannotRunException(path + " exists, and is never replaced. Nothing was written.");
		});
		List<Path> written = new ArrayList<>();
		try {
			for (Map.Entry<String, String> file : files.entrySet()) {
				Path path = folder.resolve(file.getKey());
				Files.createDirectories(path.getParent());
				written.add(Files.createFile(path));
				Files.writeString(path, file.getValue());
			}
			return paths;
		}
		catch (IOException ex) {
			written.forEach((path) -> path.toFile().delete());
			throw new CannotRunException("Could not write to " + folder + ", so nothing was written: " + ex, ex);
		}
	}

}
