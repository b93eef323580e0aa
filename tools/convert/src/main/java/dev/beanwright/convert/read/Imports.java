package dev.beanwright.convert.read;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.ResourcePatternUtils;
import org.springframework.util.StringUtils;

/**
 * The imports of one XML file.
 */
final class Imports {

	private final Resource importer;

	private final ResourceLoader loader;

	Imports(Resource importer, @Nullable ResourceLoader loader) {
		this.importer = importer;
		this.loader = Objects.requireNonNull(loader);
	}

	/**
	 * Whether it names one fixed file of the user's. A library's file, or whatever a
	 * pattern or a placeholder finds, may be another on the next start.
	 */
	boolean isOwnFile(String location) {
		if (location.contains("${") || location.contains("*")) {
			return false;
		}
		if (!location.startsWith(ResourceLoader.CLASSPATH_URL_PREFIX) || !this.importer.isFile()) {
			return true;
		}
		Resource target = this.loader.getResource(location);
		String path = location.replaceFirst("^classpath:/*", "");
		return target.isFile() || !target.exists()
				|| folders().anyMatch((folder) -> Files.exists(folder.resolve(path)));
	}

	/** The location as a file in another folder must write it. */
	String fromAnywhere(String location) {
		if (location.startsWith("${") || ResourcePatternUtils.isUrl(location)) {
			return location;
		}
		String file = classPathLocation().orElseGet(() -> "file:" + Places.name(this.importer));
		String path = StringUtils.applyRelativePath(file.replace(File.separatorChar, '/'), location);
		// Without the star, only the first folder or jar with that package is searched.
		return location.contains("*") ? path.replaceFirst("^classpath:/", "classpath*:") : path;
	}

	private Optional<String> classPathLocation() {
		if (this.importer instanceof ClassPathResource resource) {
			return Optional.of("classpath:/" + resource.getPath());
		}
		return folders().map((folder) -> "classpath:/" + folder.relativize(file()))
			.filter((location) -> this.loader.getResource(location).exists())
			.reduce((shorter, longer) -> longer);
	}

	private Stream<Path> folders() {
		return Stream.iterate(file().getParent(), Objects::nonNull, Path::getParent);
	}

	private Path file() {
		return Path.of(Places.name(this.importer)).toAbsolutePath();
	}

}
