package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads from the repository what a new project takes along. It asks no Git, so that a
 * downloaded archive will do, but it passes by what {@code .gitignore} lists.
 */
final class Source {

	private static final List<String> SHARED = List.of("pom.xml", ".ci/run", ".mvn/jvm.config", ".dockerignore",
			".editorconfig", ".gitattributes", ".gitignore", "Dockerfile", "docker-compose.yml", "config",
			"conventions.properties", "LICENSE", "docs/api.md", "docs/architecture.md", "docs/bean-diagram.md",
			"docs/extending.md", "docs/operations.md", "docs/settings.md");

	private static final String TEMPLATES = "tools/new-project/templates";

	private static final String TOOL_SUPPORT = "tools/tool-support";

	private final Path root;

	private final Predicate<String> ignored;

	private final Tree tree = new Tree();

	private Source(Path root) throws IOException {
		this.root = root;
		this.ignored = text(".gitignore").lines()
			.map(String::strip)
			.filter((line) -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("!"))
			.map(Source::ignoreRule)
			.reduce((path) -> false, Predicate::or);
	}

	static Tree read(Path root) throws IOException {
		Source source = new Source(root);
		for (String path : SHARED) {
			source.add(path);
		}
		// The modules at the top make the application.
		for (String module : Poms.modules(source.text("pom.xml"))) {
			if (!module.contains("/")) {
				source.add(module);
			}
		}
		source.add(TEMPLATES);
		source.tree.paths(TEMPLATES + "/**")
			.forEach((path) -> source.tree.move(path, path.substring(TEMPLATES.length() + 1)));
		return source.tree;
	}

	/**
	 * Tells which paths below a root its {@code .gitignore} lists.
	 */
	static Predicate<String> ignoredIn(Path root) throws IOException {
		return new Source(root).ignored;
	}

	static Tree readTools(Path root, List<Tool> tools) throws IOException {
		Source source = new Source(root);
		source.add("pom.xml");
		source.add(".mvn/jvm.config");
		for (String module : Stream.concat(Stream.of(TOOL_SUPPORT), tools.stream().map(Tool::module)).toList()) {
			source.add(module + "/pom.xml");
			source.add(module + "/src/main");
		}
		return source.tree;
	}

	// A rule with no slash before its end holds in every folder.
	private static Predicate<String> ignoreRule(String line) {
		String glob = line.replaceFirst("/$", "");
		return Glob.of(glob.contains("/") ? glob.replaceFirst("^/", "") : "**/" + glob);
	}

	private String text(String path) throws IOException {
		return new String(Text.read(existing(path)), StandardCharsets.UTF_8);
	}

	private void add(String path) throws IOException {
		Path file = existing(path);
		if (!Files.isDirectory(file)) {
			this.tree.put(path, Text.read(file));
			return;
		}
		try (DirectoryStream<Path> children = Files.newDirectoryStream(file)) {
			for (Path child : children) {
				String childPath = path + "/" + child.getFileName();
				if (!this.ignored.test(childPath) && !Files.isSymbolicLink(child)) {
					add(childPath);
				}
			}
		}
	}

	private Path existing(String path) {
		Path file = this.root.resolve(path);
		if (!Files.exists(file)) {
			throw new SourceException(path + " is missing.");
		}
		return file;
	}

}
