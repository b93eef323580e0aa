package dev.beanwright.conventions.modules;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The little that a check needs from a module's build.
 *
 * @param name what other modules call it
 * @param group its Maven group, or empty
 * @param dependencies what it depends on, tests aside
 * @param tools its plugins and, for Gradle, every library that its scripts name
 * @param spring the version of Spring Framework
 * @param boot the version of Spring Boot
 * @param excludes whether it keeps some sources from the compiler
 * @param exact whether this is all of the build, which a script's text never proves
 */
record BuildFile(String name, String group, List<Dependency> dependencies, Set<String> tools, Optional<Version> spring,
		Optional<Version> boot, boolean excludes, boolean exact) {

	static BuildFile none(String name) {
		return new BuildFile(name, "", List.of(), Set.of(), Optional.empty(), Optional.empty(), false, false);
	}

	/**
	 * One dependency.
	 *
	 * @param group its Maven group, or empty
	 * @param name an artifact id, or a Gradle project's path with slashes
	 * @param transitive whether dependents get it too
	 * @param exclusions the names that it does not bring along
	 */
	record Dependency(String group, String name, boolean transitive, Set<String> exclusions) {

	}

}
