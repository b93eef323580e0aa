package dev.beanwright.newproject;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Builds the tools with the user's Maven. It works on a copy, so the repository may be
 * read-only, and nothing stale in it gets into a jar.
 */
record MavenBuilder(Path repository, PrintStream progress) implements Tool.Builder {

	private static final String MAVEN = (File.separatorChar != '/') ? "mvn.cmd" : "mvn";

	@Override
	public Tree build(List<Tool> tools) throws IOException {
		Tree jars = new Tree();
		if (tools.isEmpty()) {
			return jars;
		}
		this.progress.println("Building the tools' jars with Maven...");
		Path copy = Files.createTempDirectory("new-project-tools");
		try {
			new Target(copy).write(sourceOf(tools));
			runMaven(copy);
			for (Tool tool : tools) {
				try (DirectoryStream<Path> built = Files.newDirectoryStream(copy.resolve(tool.module() + "/target"),
						"*-cli.jar")) {
					jars.put(tool.jar(), Files.readAllBytes(built.iterator().next()));
				}
			}
			return jars;
		}
		finally {
			Target.delete(copy);
		}
	}

	private Tree sourceOf(List<Tool> tools) throws IOException {
		Tree tree = Source.readTools(this.repository, tools);
		tree.edit("pom.xml", (path, pom) -> Poms.withoutModules(pom, (module) -> !tree.has(module)));
		// Or Maven would download what only the tests need.
		tree.edit("**/pom.xml", (path, pom) -> Poms.withoutTests(pom));
		return tree;
	}

	private static void runMaven(Path folder) throws IOException {
		Process maven;
		try {
			maven = new ProcessBuilder(MAVEN, "--batch-mode", "--quiet", "-DskipLint", "-DskipTests", "package")
				.directory(folder.toFile())
				.redirectErrorStream(true)
				.start();
		}
		catch (IOException ex) {
			throw new IOException("The tools' jars are built with Maven, but " + MAVEN
					+ " is not on the PATH. Install it, or add --without conventions,wiring.", ex);
		}
		String output = new String(maven.getInputStream().readAllBytes(), Charset.defaultCharset());
		if (maven.onExit().join().exitValue() != 0) {
			throw new IOException("Maven could not build the tools' jars.%n%s".formatted(output.strip()));
		}
	}

}
