package dev.beanwright.conventions.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files under one folder that bear on a check, and those that had to be skipped.
 */
public final class SourceTree {

	private static final Pattern RELEVANT = Pattern
		.compile("(?is).*\\.(java|kt|groovy|scala|xml|gradle|kts|toml|properties|ya?ml|imports|factories|config)");

	private static final Pattern TEST_SET = Pattern.compile("it|jmh|e2e|(test|integration|acceptance).*|.*[Tt]ests?");

	private static final Pattern RESOURCES = Pattern.compile("(^|/)src/[^/]+/resources/");

	private static final Set<String> OUTPUT = Set.of("target", "build", "out", "bin");

	private final Path root;

	private final Predicate<Path> excluded;

	private final boolean includeTests;

	private final List<SourceFile> files = new ArrayList<>();

	private final Map<String, List<String>> lines = new HashMap<>();

	private final SortedMap<String, String> skipped = new ConcurrentSkipListMap<>();

	public SourceTree(Path root, Predicate<Path> excluded, boolean includeTests) {
		this.root = root;
		this.excluded = excluded;
		this.includeTests = includeTests;
		walk(root, "", false);
	}

	/** Lets unsaved texts, by their paths, stand in for files or add to them. */
	public void overlay(Map<String, String> drafts) {
		drafts.forEach((path, text) -> {
			String folder = path.substring(0, path.lastIndexOf('/') + 1);
			boolean test = this.files.stream()
				.anyMatch((file) -> file.test() && file.path().equals(folder + file.name()));
			SourceFile draft = new SourceFile(FileNames.resolve(this.root, path), path, test, text);
			this.files.replaceAll((file) -> file.path().equals(path) ? draft : file);
			if (!this.files.contains(draft)) {
				this.files.add(draft);
			}
			this.lines.put(path, text.lines().toList());
		});
	}

	public static boolean isRelevant(String fileName) {
		return RELEVANT.matcher(fileName).matches();
	}

	public Path root() {
		return this.root;
	}

	public List<SourceFile> files() {
		return this.files;
	}

	/** The text of one line of a file, or nothing if it has no such line. */
	public String line(String path, int number) {
		List<String> all = this.lines.computeIfAbsent(path,
				(key) -> SourceText.readOrEmpty(FileNames.resolve(this.root, path)).lines().toList());
		return (number <= all.size()) ? all.get(number - 1) : "";
	}

	public void skip(SourceFile file, UnreadableException reason) {
		this.skipped.put(file.path(), String.valueOf(reason.getMessage()));
	}

	/** The reason for each skipped path. */
	public SortedMap<String, String> skipped() {
		return this.skipped;
	}

	private void walk(Path folder, String prefix, boolean test) {
		for (Path entry : list(folder, prefix)) {
			String name = FileNames.nameOf(entry);
			if (name.startsWith(".") || this.excluded.test(entry)) {
				continue;
			}
			if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
				boolean inTests = test || isTestFolder(folder, entry, name);
				if (!isOutput(folder, name) && (this.includeTests || !inTests)) {
					walk(entry, prefix + name + "/", inTests);
				}
			}
			else if (isRelevant(name) && Files.isRegularFile(entry) && !isTemplate(prefix, name)) {
				this.files.add(new SourceFile(entry, prefix + name, test));
			}
		}
	}

	private List<Path> list(Path folder, String prefix) {
		try (Stream<Path> entries = Files.list(folder)) {
			return entries.sorted().toList();
		}
		catch (IOException | UncheckedIOException ex) {
			this.skipped.put(prefix, "not readable: " + ex);
			return List.of();
		}
	}

	private static boolean isTemplate(String prefix, String name) {
		return prefix.contains("/resources/") && name.matches(".*\\.(java|kt|groovy|scala)")
				&& RESOURCES.matcher(prefix).find();
	}

	private static boolean isTestFolder(Path folder, Path entry, String name) {
		if (folder.endsWith("src")) {
			// "it" is also the top package of Italian code that has no Maven layout.
			return TEST_SET.matcher(name).matches() && (!name.equals("it") || Files.exists(folder.resolve("main")));
		}
		return name.equals("test") && Files.isDirectory(folder.resolve("src")) && !isModule(entry);
	}

	// A package may be called "build" or "out" too, so the name alone does not tell.
	private boolean isOutput(Path parent, String name) {
		if (!OUTPUT.contains(name)) {
			return name.equals("node_modules") || name.equals("archetype-resources");
		}
		boolean topOfTree = parent.equals(this.root) && (name.equals("target") || name.equals("build"));
		return (topOfTree || isModule(parent)) && !isModule(parent.resolve(name));
	}

	private static boolean isModule(Path folder) {
		return Stream.of("pom.xml", "build.gradle", "build.gradle.kts", "build.xml", "src/main")
			.anyMatch((name) -> Files.exists(folder.resolve(name)));
	}

}
