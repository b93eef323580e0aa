package dev.beanwright.conventions.modules;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The little that a check needs from a module's build.
 *
 * @param name what other modules call it
 * @param dependencies what it depends on, tests aside
 * @param springVersion the major version of Spring Framework
 */
record BuildFile(String name, List<Dependency> dependencies, OptionalInt springVersion) {

	static final BuildFile NONE = new BuildFile("", List.of(), OptionalInt.empty());

	/** Boot 2 brought Spring 5, Boot 3 Spring 6, and so on. */
	static final int BOOT_TO_SPRING = 3;

	/**
	 * One dependency.
	 *
	 * @param name an artifact id, or a Gradle project's path with slashes
	 * @param transitive whether dependents get it too
	 * @param exclusions the names that it does not bring along
	 */
	record Dependency(String name, boolean transitive, Set<String> exclusions) {
	}

}
