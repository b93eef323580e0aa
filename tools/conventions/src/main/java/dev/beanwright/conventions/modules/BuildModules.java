package dev.beanwright.conventions.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildFile.Dependency;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;

/**
 * Assigns each file to a module, and works out which modules see each other.
 */
public final class BuildModules {

	private final MavenReader maven = new MavenReader();

	private final Map<Path, BuildModule> byFolder = new HashMap<>();

	private final Map<BuildModule, BuildModule> tests = new HashMap<>();

	private final Map<String, Set<BuildModule>> byName = new HashMap<>();

	private final Path root;

	public BuildModules(SourceTree tree, OptionalInt classPathSpringVersion) {
		this.root = tree.root();
		Set<BuildModule> modules = new LinkedHashSet<>();
		tree.files().forEach((file) -> modules.add(containing(file)));
		modules
			.forEach((module) -> this.byName.computeIfAbsent(key(module.build.name()), (name) -> new LinkedHashSet<>())
				.add(module));
		modules.forEach((module) -> link(module, module, Set.of()));
		// A module that names no version most likely shares the one that the others agree
		// on.
		int[] versions = modules.stream().flatMapToInt((module) -> module.springVersion.stream()).distinct().toArray();
		OptionalInt common = (versions.length != 1) ? classPathSpringVersion : OptionalInt.of(versions[0]);
		modules.stream()
			.filter((module) -> module.springVersion.isEmpty())
			.forEach((module) -> module.springVersion = common);
	}

	public BuildModule of(SourceFile file) {
		BuildModule main = containing(file);
		return file.test() ? this.tests.computeIfAbsent(main, BuildModules::testsOf) : main;
	}

	private static BuildModule testsOf(BuildModule main) {
		BuildModule tests = new BuildModule(main.folder(), main.build);
		tests.visible.addAll(main.visible);
		tests.springVersion = main.springVersion;
		return tests;
	}

	private BuildModule containing(SourceFile file) {
		return containing(Objects.requireNonNull(file.location().getParent()));
	}

	private BuildModule containing(Path folder) {
		BuildModule module = this.byFolder.get(folder);
		if (module == null) {
			BuildFile build = buildIn(folder);
			if (build != null || Files.isDirectory(folder.resolve("src/main")) || folder.equals(this.root)) {
				module = new BuildModule(folder, (build != null) ? build : buildAbove(folder));
			}
			else {
				module = containing(Objects.requireNonNull(folder.getParent()));
			}
			this.byFolder.put(folder, module);
		}
		return module;
	}

	private @Nullable BuildFile buildIn(Path folder) {
		if (Files.isRegularFile(folder.resolve("pom.xml"))) {
			return this.maven.read(folder.resolve("pom.xml"));
		}
		return Stream.of("build.gradle", "build.gradle.kts", folder.getFileName() + ".gradle")
			.map(folder::resolve)
			.filter(Files::isRegularFile)
			.findFirst()
			.map(GradleReader::read)
			.orElse(null);
	}

	// The checker may be pointed at a folder within a module's sources.
	private BuildFile buildAbove(Path folder) {
		for (Path above = folder; above.getParent() != null; above = above.getParent()) {
			BuildFile build = above.endsWith("src") ? buildIn(above.getParent()) : null;
			if (build != null) {
				return build;
			}
		}
		return new BuildFile(String.valueOf(folder.getFileName()), List.of(), OptionalInt.empty());
	}

	private void link(BuildModule module, BuildModule through, Set<String> exclusions) {
		for (Dependency dependency : through.build.dependencies()) {
			boolean reaches = (through.equals(module) || dependency.transitive())
					&& !exclusions.contains(dependency.name()) && !exclusions.contains("*");
			BuildModule target = reaches ? find(dependency.name(), through) : null;
			if (target != null && module.visible.add(target)) {
				Set<String> further = new HashSet<>(exclusions);
				further.addAll(dependency.exclusions());
				link(module, target, further);
			}
		}
	}

	// Of several modules with one name, the one whose path fits and that lies nearest is
	// meant.
	private @Nullable BuildModule find(String name, BuildModule from) {
		return this.byName.getOrDefault(key(name.substring(name.lastIndexOf('/') + 1)), Set.of())
			.stream()
			.min(Comparator.comparing(
					(BuildModule module) -> name.contains("/") && !key(module.folder().toString()).endsWith(key(name)))
				.thenComparingInt((module) -> from.folder().relativize(module.folder()).getNameCount()))
			.orElse(null);
	}

	// Gradle's accessors spell "loan-desk" as "loanDesk".
	private static String key(String name) {
		return name.replace("-", "").replace("_", "").replace('\\', '/').toLowerCase(Locale.ROOT);
	}

}
