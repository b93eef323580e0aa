package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replaces the jars that a project carries with those of this repository.
 */
final class ToolUpdate {

	static final String OPTION = "--update-tools";

	private ToolUpdate() {
	}

	/**
	 * Builds all before it replaces any, and replaces each in one step.
	 * @return the files that were replaced
	 */
	static List<Path> run(Path project, Tool.Builder builder) throws IOException {
		List<Tool> carried = Stream.of(Tool.values())
			.filter((tool) -> Files.isRegularFile(project.resolve(tool.jar())))
			.toList();
		if (carried.isEmpty()) {
			throw new UsageException("%s has neither %s nor %s. Name the root of a project that carries one."
				.formatted(project, Tool.CONVENTIONS.jar(), Tool.WIRING.jar()));
		}
		Tree jars = builder.build(carried);
		List<Path> replaced = new ArrayList<>();
		for (Tool tool : carried) {
			Path next = project.resolve(tool.jar() + ".new");
			try {
				Files.write(next, jars.bytes(tool.jar()));
				replaced.add(Files.move(next, project.resolve(tool.jar()), StandardCopyOption.ATOMIC_MOVE));
			}
			finally {
				Files.deleteIfExists(next);
			}
		}
		return replaced;
	}

}
