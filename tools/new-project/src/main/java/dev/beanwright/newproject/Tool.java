package dev.beanwright.newproject;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A tool that a new project carries as one built jar.
 */
enum Tool {

	CONVENTIONS, WIRING;

	static List<Tool> keptWithout(Set<Part> parts) {
		return Stream.of(values()).filter((tool) -> !parts.contains(tool.part())).toList();
	}

	private Part part() {
		return Part.named(name());
	}

	/**
	 * Returns the folder of its source, in this repository.
	 */
	String module() {
		return "tools/" + part().option();
	}

	/**
	 * Returns the place of its jar, in a new project.
	 */
	String jar() {
		return module() + ".jar";
	}

	/**
	 * Where the jars come from.
	 */
	@FunctionalInterface
	interface Builder {

		/**
		 * Returns a tree that holds the jar of each of these tools.
		 */
		Tree build(List<Tool> tools) throws IOException;

	}

}
