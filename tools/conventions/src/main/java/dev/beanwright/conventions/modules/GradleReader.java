package dev.beanwright.conventions.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.modules.BuildFile.Dependency;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.SourceText;

/**
 * Reads the usual declarations of a Gradle build as text, since a script must not be run.
 */
final class GradleReader {

	/**
	 * A configuration's name, or a project among the dependencies that follow it. A
	 * platform brings no classes.
	 */
	private static final Pattern PROJECT = Pattern.compile("(?:(?m:^)|[{;])[ \\t]*+(?!project)(\\w++)(?=[\\s(])"
			+ "|(?<!(?i:platform)\\()\\bproject\\s*\\(\\s*(?:path\\s*[:=]\\s*)?[\"']:?([\\w:.-]+)|\\bprojects\\.([\\w.]+)");

	private static final Set<String> MAIN = Set.of("api", "implementation", "compile", "runtimeOnly", "compileOnly");

	private static final Pattern BOOT = Pattern.compile("(?i)(?:org\\.springframework\\.boot"
			+ "(?::[\\w-]+:|[\"')\\s,]+version[\\s=:(]*[\"'])|(?<![\\w-])spring[-_.]?boot(?:[-_.]?version)?"
			+ "[\"'\\]]*\\s*[=,]\\s*[\"']?)(\\d{1,2}\\.\\d+)");

	private static final Pattern SPRING = Pattern.compile("(?i)(?:org\\.springframework:spring-[\\w-]+:"
			+ "|(?<![\\w-])spring(?:[-_.]?framework)?(?:[-_.]?version)?\\s*=\\s*[\"']?)(\\d{1,2}\\.\\d+)");

	private static final Pattern TOOL = Pattern
		.compile("[\"']([a-z][\\w.-]*+:[\\w.-]+|[\\w.-]*(?:aspectj|allopen|plugin\\.spring|kotlin-spring)[\\w.-]*)");

	/** A dependency that is written as a map, in a script or in a version catalogue. */
	private static final Pattern COORDINATES = Pattern
		.compile("group\\s*[:=]\\s*[\"']([\\w.-]+)[\"']\\s*,\\s*name\\s*[:=]\\s*[\"']([\\w.-]+)[\"']");

	private static final Pattern GROUP = Pattern.compile("(?m)^\\s*group\\s*=?\\s*[\"']?([a-z][\\w.]+)[\"']?\\s*$");

	private static final Pattern APPLIED = Pattern.compile("\\bapply[\\s(]+from\\s*[:=]\\s*[\"']([\\w./-]+)[\"']");

	private static final Pattern MOVED = Pattern
		.compile("(?i)project\\s*\\(\\s*[\"'][\\w:.-]*?([\\w.-]+)[\"']\\s*\\)\\??"
				+ "\\.projectDir\\s*=[^\"'\\n]*[\"'](?:\\$[{}\\w.]+/)?([\\w./-]+)[\"']");

	private static final Pattern RENAMED = Pattern
		.compile("(?i)project\\s*\\(\\s*[\"']:?([\\w:.-]+)[\"']\\s*\\)\\??\\.name\\s*=\\s*[\"']([\\w.-]+)[\"']");

	private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(?://|#).*|(?s:(?<!\\S)/\\*.*?\\*/)");

	private static final List<String> SETTINGS = List.of("settings.gradle", "settings.gradle.kts");

	private static final List<String> SHARED_FILES = List.of("build.gradle", "build.gradle.kts", "gradle.properties",
			"gradle/libs.versions.toml", "settings.gradle", "settings.gradle.kts", "buildSrc/build.gradle",
			"buildSrc/build.gradle.kts", "build-logic/build.gradle", "build-logic/build.gradle.kts");

	private final Map<Path, String> texts = new HashMap<>();

	private final Map<List<Object>, List<String>> matches = new HashMap<>();

	BuildFile read(Path script) {
		Path folder = Objects.requireNonNull(script.getParent());
		String own = text(script) + text(folder, groups(APPLIED, text(script)).toList());
		List<String> scripts = Stream
			.concat(Stream.of(own), upToRoot(folder).stream().map((above) -> text(above, SHARED_FILES)))
			.toList();
		Optional<Version> boot = first(BOOT, scripts).flatMap(Version::parse);
		return new BuildFile(nameOf(folder), first(GROUP, scripts).orElse(""), dependencies(own),
				scripts.stream().flatMap((text) -> groups(TOOL, text)).collect(Collectors.toSet()),
				boot.map(Version::springOfBoot).or(() -> first(SPRING, scripts).flatMap(Version::parse)), boot, false,
				false);
	}

	/**
	 * The name of the project in a folder, which the settings script may have changed.
	 */
	String nameOf(Path folder) {
		List<Path> above = upToRoot(folder);
		Path root = above.get(above.size() - 1);
		String settings = text(root, SETTINGS);
		Stream<String> renamed = RENAMED.matcher(settings)
			.results()
			.filter((match) -> root.resolve(match.group(1).replace(':', '/')).equals(folder))
			.map((match) -> match.group(2));
		Stream<String> moved = MOVED.matcher(settings)
			.results()
			.filter((match) -> root.resolve("./" + match.group(2)).normalize().equals(folder))
			.map((match) -> match.group(1));
		return Stream.concat(renamed, moved).findFirst().orElse(FileNames.nameOf(folder));
	}

	private static List<Path> upToRoot(Path folder) {
		List<Path> folders = new ArrayList<>();
		for (Path above = folder; above != null; above = above.getParent()) {
			folders.add(above);
			if (SETTINGS.stream().map(above::resolve).anyMatch(Files::exists)) {
				break;
			}
		}
		return folders;
	}

	private static List<Dependency> dependencies(String script) {
		List<Dependency> dependencies = new ArrayList<>();
		String configuration = "";
		for (MatchResult match : PROJECT.matcher(script).results().toList()) {
			if (match.group(1) != null) {
				configuration = match.group(1);
			}
			else if (MAIN.contains(configuration)) {
				String path = (match.group(2) != null) ? match.group(2).replace(':', '/')
						: match.group(3).replace('.', '/');
				dependencies.add(new Dependency("", path, !configuration.equals("compileOnly"), Set.of()));
			}
		}
		return dependencies;
	}

	private Optional<String> first(Pattern pattern, List<String> scripts) {
		return scripts.stream().flatMap((text) -> groups(pattern, text)).findFirst();
	}

	// The modules of a build share most of their scripts.
	private Stream<String> groups(Pattern pattern, String text) {
		return this.matches
			.computeIfAbsent(List.of(pattern, text),
					(key) -> pattern.matcher(text).results().map((match) -> match.group(1)).toList())
			.stream();
	}

	private String text(Path folder, List<String> names) {
		return names.stream().map(folder::resolve).map(this::text).collect(Collectors.joining("\n", "\n", ""));
	}

	private String text(Path file) {
		return this.texts.computeIfAbsent(file,
				(key) -> COORDINATES.matcher(COMMENT.matcher(SourceText.readOrEmpty(file)).replaceAll(""))
					.replaceAll("'$1:$2'"));
	}

}
