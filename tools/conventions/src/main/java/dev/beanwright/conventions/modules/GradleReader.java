package dev.beanwright.conventions.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import dev.beanwright.conventions.modules.BuildFile.Dependency;
import dev.beanwright.conventions.source.SourceText;

/**
 * Reads the usual declarations of a Gradle build as text, since a script must not be run.
 */
final class GradleReader {

	private static final Pattern PROJECT = Pattern.compile("\\b(api|implementation|compile|runtimeOnly|compileOnly)"
			+ "[\\s(]+(?:project\\s*\\(\\s*(?:path\\s*[:=]\\s*)?[\"']:?([\\w:.-]+)|projects\\.([\\w.]+))");

	private static final Pattern BOOT = Pattern.compile("(?i)(?:org\\.springframework\\.boot"
			+ "(?::[\\w-]+:|[\"')\\s,]+version[\\s=:(]*[\"'])|(?<![\\w-])spring[-_.]?boot(?:[-_.]?version)?"
			+ "[\"'\\]]*\\s*[=,]\\s*[\"']?)(\\d{1,2})\\.\\d");

	private static final Pattern SPRING = Pattern.compile("(?i)(?:org\\.springframework:spring-[\\w-]+:"
			+ "|(?<![\\w-])spring(?:[-_.]?framework)?(?:[-_.]?version)?\\s*=\\s*[\"']?)(\\d{1,2})\\.\\d");

	private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(?://|#).*|(?s:(?<!\\S)/\\*.*?\\*/)");

	private static final List<String> SHARED_FILES = List.of("build.gradle", "build.gradle.kts", "gradle.properties",
			"gradle/libs.versions.toml", "settings.gradle", "settings.gradle.kts", "buildSrc/build.gradle",
			"buildSrc/build.gradle.kts");

	private GradleReader() {
	}

	static BuildFile read(Path script) {
		String text = text(script);
		List<Dependency> dependencies = PROJECT.matcher(text).results().map(GradleReader::dependency).toList();
		Path folder = Objects.requireNonNull(script.getParent());
		OptionalInt version = springVersion(text);
		for (Path above = folder; above != null && version.isEmpty(); above = above.getParent()) {
			version = springVersion(SHARED_FILES.stream()
				.map(above::resolve)
				.map(GradleReader::text)
				.collect(Collectors.joining("\n")));
			if (Files.exists(above.resolve("settings.gradle")) || Files.exists(above.resolve("settings.gradle.kts"))) {
				break;
			}
		}
		return new BuildFile(String.valueOf(folder.getFileName()), dependencies, version);
	}

	private static Dependency dependency(MatchResult match) {
		String path = (match.group(2) != null) ? match.group(2).replace(':', '/') : match.group(3).replace('.', '/');
		return new Dependency(path, !match.group(1).equals("compileOnly"), Set.of());
	}

	private static OptionalInt springVersion(String text) {
		Matcher boot = BOOT.matcher(text);
		if (boot.find()) {
			return OptionalInt.of(Integer.parseInt(boot.group(1)) + BuildFile.BOOT_TO_SPRING);
		}
		Matcher spring = SPRING.matcher(text);
		return spring.find() ? OptionalInt.of(Integer.parseInt(spring.group(1))) : OptionalInt.empty();
	}

	private static String text(Path file) {
		return COMMENT.matcher(SourceText.readOrEmpty(file)).replaceAll("");
	}

}
