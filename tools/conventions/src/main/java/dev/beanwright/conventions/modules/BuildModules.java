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
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.modules.BuildFile.Dependency;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceTree;

/**
 * Assigns each file to a module, and works out which modules see each other.
 */
public final class BuildModules {

	private final MavenReader maven = new MavenReader();

	private final GradleReader gradle = new GradleReader();

	private final Map<Path, BuildModule> byFolder = new HashMap<>();

	private final Map<BuildModule, BuildModule> tests = new HashMap<>();

	private final Map<String, Set<BuildModule>> byName = new HashMap<>();

	private final Path root;

	public BuildModules(SourceTree tree, Optional<Version> classPathSpring) {
		this.root = tree.root();
		Set<BuildModule> modules = new LinkedHashSet<>();
		tree.files().forEach((file) -> modules.add(containing(file)));
		modules
			.forEach((module) -> this.byName.computeIfAbsent(key(module.build.name()), (name) -> new LinkedHashSet<>())
				.add(module));
		modules.forEach((module) -> link(module, module, Set.of()));
		// Ant takes its jars from folders, so they could be any.
		if (tree.files().stream().anyMatch((file) -> file.name().equals("build.xml"))) {
			modules.stream()
				.filter((module) -> module.libraries.isEmpty())
				.forEach((module) -> module.libraries.add("ant:jars"));
		}
		// A module that names no version most likely shares the one that the others agree
		// on.
		Optional<Version> spring = common(modules, BuildModule::spring).or(() -> classPathSpring);
		Optional<Version> boot = common(modules, BuildModule::boot);
		for (BuildModule module : modules) {
			module.boot = module.spring.isPresent() ? module.boot : boot;
			module.spring = module.spring.or(() -> spring);
		}
	}

	private static Optional<Version> common(Set<BuildModule> modules, Function<BuildModule, Optional<Version>> kind) {
		List<Version> versions = modules.stream().map(kind).flatMap(Optional::stream).toList();
		return (versions.stream().map(Version::major).distinct().count() != 1) ? Optional.empty()
				: versions.stream().min(Comparator.comparingInt(Version::minor));
	}

	public BuildModule of(SourceFile file) {
		BuildModule main = containing(file);
		return file.test() ? this.tests.computeIfAbsent(main, BuildModules::testsOf) : main;
	}

	private static BuildModule testsOf(BuildModule main) {
		BuildModule tests = new BuildModule(main.folder(), main.build);
		tests.visible.addAll(main.visible);
		tests.libraries.addAll(main.libraries);
		tests.tests = true;
		tests.spring = main.spring;
		tests.boot = main.boot;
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
		return Stream.of("build.gradle", "build.gradle.kts", FileNames.nameOf(folder) + ".gradle")
			.map((name) -> FileNames.resolve(folder, name))
			.filter(Files::isRegularFile)
			.findFirst()
			.map(this.gradle::read)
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
		return BuildFile.none(this.gradle.nameOf(folder));
	}

	private void link(BuildModule module, BuildModule through, Set<String> exclusions) {
		module.libraries.addAll(through.build.tools());
		for (Dependency dependency : through.build.dependencies()) {
			boolean reaches = (through.equals(module) || dependency.transitive())
					&& !exclusions.contains(dependency.name()) && !exclusions.contains("*");
			BuildModule target = reaches ? find(dependency, through) : null;
			if (reaches && target == null) {
				module.libraries.add(dependency.group() + ":" + dependency.name());
			}

			if (target != null && module.visible.add(target)) {
				Set<String> further = new HashSet<>(exclusions);
				further.addAll(dependency.exclusions());
				link(module, target, further);
			}
		}
	}

	// Of several modules with one name, the one whose path fits and that lies nearest is
	// meant.
	private @Nullable BuildModule find(Dependency dependency, BuildModule from) {
		String name = dependency.name();
		String last = name.substring(name.lastIndexOf('/') + 1);
		Set<BuildModule> named = this.byName.getOrDefault(key(last), Set.of());
		return ((named.isEmpty() && dependency.group().isEmpty() && !from.build.exact()) ? renamed(last) : named)
			.stream()
			.filter((module) -> !module.equals(from))
			.min(Comparator
				.comparing((BuildModule module) -> !module.build.group().equals(dependency.group())
						&& !dependency.group().isEmpty())
				.thenComparing((module) -> name.contains("/") && !key(module.folder().toString()).endsWith(key(name)))
				.thenComparingInt((module) -> from.folder().relativize(module.folder()).getNameCount()))
			.orElse(null);
	}

	// A settings script often puts the product's name before or after each folder's.
	private Set<BuildModule> renamed(String name) {
		List<String> words = List.of(name.split("[-_.]|(?=\\p{Lu})", -1));
		return IntStream.range(1, words.size())
			.boxed()
			.flatMap((cut) -> Stream.of(words.subList(cut, words.size()), words.subList(0, words.size() - cut)))
			.map((part) -> this.byName.get(key(String.join("", part))))
			.filter(Objects::nonNull)
			.findFirst()
			.orElse(Set.of());
	}

	// Gradle's accessors spell "loan-desk" as "loanDesk".
	private static String key(String name) {
		return name.replace("-", "").replace("_", "").replace('\\', '/').toLowerCase(Locale.ROOT);
	}

}
