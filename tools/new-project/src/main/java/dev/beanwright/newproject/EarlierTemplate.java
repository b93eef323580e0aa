package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The version of the template that made a project: a commit of this repository, or a
 * folder.
 */
record EarlierTemplate(Path repository, String version) {

	private static final Pattern NOTES = Pattern.compile("(?ms)^## [^\\n]*`(\\p{XDigit}+)`\\n.*?(?=^## |\\z)");

	/**
	 * Makes the project again as that version did, by its own generator.
	 */
	Path generate(Options options, Path scratch) throws IOException {
		Path source = isFolder() ? Path.of(this.version) : checkOut(scratch);
		Path project = scratch.resolve("before");
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
						source.resolve("tools/new-project/NewProject.java").toString(), project.toString()));
		options.values().forEach((option, value) -> command.add(option + "=" + value));
		Process generator = new ProcessBuilder(command).redirectErrorStream(true).start();
		String output = new String(generator.getInputStream().readAllBytes(), Charset.defaultCharset());
		if (generator.onExit().join().exitValue() != 0) {
			throw new IOException(
					"The template of " + this.version + " could not make the project again: " + output.strip());
		}
		return project;
	}

	private boolean isFolder() {
		return Files.isDirectory(Path.of(this.version));
	}

	private Path checkOut(Path scratch) throws IOException {
		// With an index of its own, so that the clone stays as it is.
		Git git = new Git(this.repository, Map.of("GIT_INDEX_FILE", scratch.resolve("template.index").toString()));
		if (this.version.startsWith("-") || !Files.exists(this.repository.resolve(".git"))
				|| !git.attempt("read-tree", this.version).succeeded()) {
			throw new UsageException("This copy of the template has no commit '" + this.version
					+ "'. Use a clone with its history, or unpack that version and name its folder with --from.");
		}
		git.run("checkout-index", "--all", "--prefix=" + scratch.resolve("template") + "/");
		return scratch.resolve("template");
	}

	/**
	 * Returns the notes of the releases since this version. The page has the newest
	 * first.
	 */
	String upgradeNotes(List<Part> dropped) throws IOException {
		StringBuilder notes = new StringBuilder();
		String page = new String(Text.read(this.repository.resolve("docs/upgrading.md")), StandardCharsets.UTF_8);
		for (MatchResult release : NOTES.matcher(page).results().toList()) {
			release.group()
				.lines()
				.filter((line) -> dropped.stream()
					.noneMatch((part) -> Pattern.compile("(?i)" + part.words())
						.matcher(line.replaceFirst("(.\\|).*", "$1"))
						.find()))
				.forEach((line) -> notes.append(line).append('\n'));
			if (!isFolder()
					&& new Git(this.repository).attempt("merge-base", "--is-ancestor", release.group(1), this.version)
						.succeeded()) {
				break;
			}
		}
		return notes.toString();
	}

}
