package dev.beanwright.conventions.modules;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Sources that are compiled together, and the other modules on their class path.
 */
public final class BuildModule {

	private static final Pattern STARTER = Pattern
		.compile("(?i)(?!org\\.spring(framework\\.boot|doc)[:.]).*(starter|autoconfig|spring-boot).*");

	final Set<BuildModule> visible = new LinkedHashSet<>(List.of(this));

	/** What is on its class path or builds it, as {@code group:artifact}. */
	final Set<String> libraries = new HashSet<>();

	final BuildFile build;

	Optional<Version> spring;

	Optional<Version> boot;

	boolean tests;

	private final Path folder;

	BuildModule(Path folder, BuildFile build) {
		this.folder = folder;
		this.build = build;
		this.spring = build.spring();
		this.boot = build.boot();
	}

	/** The module of all types that are not in the checkout. */
	public static BuildModule library() {
		return new BuildModule(Path.of(""), BuildFile.none(""));
	}

	public Path folder() {
		return this.folder;
	}

	/** This module, then those that it depends on. */
	public Set<BuildModule> visible() {
		return this.visible;
	}

	public boolean holdsTests() {
		return this.tests;
	}

	public boolean sees(BuildModule other) {
		return this.visible.contains(other);
	}

	/** The major version of Spring Framework, if the build tells. */
	public OptionalInt springVersion() {
		return this.spring.stream().mapToInt(Version::major).findFirst();
	}

	public Optional<Version> spring() {
		return this.spring;
	}

	/** Whether the build names a version of Spring, and it is this one or a later one. */
	public boolean hasSpringFrom(int major, int minor) {
		return this.spring.filter((version) -> version.isAtLeast(major, minor)).isPresent();
	}

	/** The same, except that sources with no other jars are taken to be up to date. */
	public boolean followsSpringFrom(int major) {
		return springVersion().orElse(usesOtherJars() ? 0 : major) >= major;
	}

	public boolean hasSpringBefore(int major, int minor) {
		return this.spring.isPresent() && !hasSpringFrom(major, minor);
	}

	public Optional<Version> boot() {
		return this.boot;
	}

	/** Whether the name of a library or plugin in its build has one of these parts. */
	public boolean uses(String... parts) {
		return this.libraries.stream().anyMatch((library) -> Stream.of(parts).anyMatch(library::contains));
	}

	/** Whether its build keeps some of its sources from the compiler. */
	public boolean excludesSources() {
		return this.build.excludes();
	}

	/** Whether its dependencies are known in full. */
	public boolean isExact() {
		return this.visible.stream().allMatch((module) -> module.build.exact());
	}

	/**
	 * Whether all its dependencies are known to be Spring's. Any other jar may define or
	 * enable anything.
	 */
	public boolean usesOnlySpring() {
		return isExact() && !usesOtherJars();
	}

	/** Whether its build names a dependency that is not Spring's. */
	public boolean usesOtherJars() {
		return this.libraries.stream()
			.anyMatch((library) -> library.contains(":") && !library.startsWith("org.springframework"));
	}

	/** Whether a jar that is not Boot's own is likely to configure its applications. */
	public boolean usesForeignStarter() {
		return this.libraries.stream().anyMatch(STARTER.asMatchPredicate());
	}

	/**
	 * Whether it depends on a jar of its own makers that is not in the checkout. They are
	 * known by its group, or else by a package.
	 */
	public boolean usesInHouseJar(String packageName) {
		String makers = (this.build.group().isEmpty() ? packageName : this.build.group())
			.replaceFirst("^((?:io|com)\\.git\\w+\\.[^.]+|[^.]+\\.[^.]+).*", "$1");
		return !makers.isEmpty() && !makers.matches("org\\.(apache|springframework)") && this.libraries.stream()
			.anyMatch((library) -> library.startsWith(makers + ":") || library.startsWith(makers + "."));
	}

}
