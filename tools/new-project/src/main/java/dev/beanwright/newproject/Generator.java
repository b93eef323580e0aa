package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out a new project: reads the repository, drops what is not wanted, and renames
 * the rest.
 */
final class Generator {

	private final Tree tree;

	private final List<String> dropped = new ArrayList<>();

	private Generator(Tree tree) {
		this.tree = tree;
	}

	static Tree generate(Path repository, Names names, Set<Part> without) throws IOException {
		Tree tree = Source.read(repository);
		List<Part> parts = Part.withOrphans(without);
		// The terms of the copied code, and not necessarily those of the new project.
		tree.move("LICENSE", "docs/template-license.txt");
		Marks.apply(tree, parts);
		Generator generator = new Generator(tree);
		parts.forEach(generator::drop);
		tree.edit("**/pom.xml",
				(path, pom) -> Poms.withoutModules(pom, (module) -> !tree.has(path.replace("pom.xml", module))));
		Registrations.prune(tree, generator.droppedNames());
		tree.edit("conventions.properties", (path, settings) -> ConventionsSettings.prune(settings, tree));
		Pages.prune(tree, parts);
		for (Part part : parts) {
			// A bean whose class is renamed stays.
			Renamer.replaceEverywhere(tree, part.renames());
			WiringRecords.prune(tree, generator.namesWithNoBeans(part));
		}
		new Renamer(tree, names).rename();
		WiringRecords.sort(tree);
		tree.edit("README.md", (path, readme) -> readme + credit(!Tool.keptWithout(without).isEmpty()));
		return tree;
	}

	private void drop(Part part) {
		for (String glob : part.files()) {
			List<String> files = this.tree.paths(glob);
			// Two parts may share a file.
			if (files.isEmpty() && this.dropped.stream().noneMatch(Glob.of(glob))) {
				throw new SourceException("the part " + part.option() + " has no files at " + glob + ".");
			}
			files.stream()
				.filter((file) -> file.endsWith("/pom.xml"))
				.forEach((pom) -> dropDependency(Poms.artifact(this.tree.text(pom))));
			this.tree.remove(files);
			this.dropped.addAll(files);
		}
		this.tree.edit(ApplicationSettings.FILE, (path, text) -> ApplicationSettings.without(text, part.option()));

	}

	private void dropDependency(String artifact) {
		this.tree.edit("**/pom.xml", (path, pom) -> Poms.withoutDependency(pom, artifact));
	}

	/**
	 * Lists the dropped classes and resources, as the class path names them.
	 */
	private List<String> droppedNames() {
		return this.dropped.stream().flatMap(Generator::classPathName).toList();
	}

	private List<String> namesWithNoBeans(Part part) {
		Stream<String> gone = part.files().stream().flatMap((glob) -> this.dropped.stream().filter(Glob.of(glob)));
		Stream<String> unused = part.unused()
			.stream()
			.flatMap((type) -> this.tree.paths("**/" + type + ".java").stream());
		return Stream.concat(gone, unused).flatMap(Generator::classPathName).toList();
	}

	private static Stream<String> classPathName(String path) {
		String[] halves = path.split("/src/main/(java|resources)/", 2);
		if (halves.length == 1) {
			return Stream.empty();
		}
		String name = halves[1];
		return Stream.of(name.endsWith(".java") ? name.replaceFirst("\\.java$", "").replace('/', '.') : name);
	}

	private static String credit(boolean carriesTools) {
		String credit = """

				## Origin

				This project started from Beanwright, whose code is under [Apache 2.0](docs/template-license.txt).
				""";
		String update = """

				`template.properties` records the version. To take over what Beanwright has fixed since, commit your work and run
				this in a newer clone of Beanwright:

				```sh
				java tools/new-project/NewProject.java --update PATH_OF_THIS_PROJECT
				```
				""";
		return credit + (carriesTools ? "What is in `tools` was built from it, and belongs in your repository.\n" : "")
				+ update;
	}

}
