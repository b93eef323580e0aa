package dev.beanwright.newproject;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where a project came from, as its {@code template.properties} records.
 *
 * @param commit the version of the template, or an empty string if that is not known
 */
record Origin(String commit, Options options) {

	static final String FILE = "template.properties";

	private static final String FORMAT = "1";

	/** Git writes the commit into this file of an archive. */
	private static final String ARCHIVED_COMMIT = "tools/new-project/commit.txt";

	private static final Pattern COORDINATES = Pattern
		.compile("(?s)</parent>.*?<groupId>(.+?)</groupId>\\s*<artifactId>(.+?)</artifactId>");

	static Origin present(Path repository, Options options) {
		try {
			String commit = Files.exists(repository.resolve(".git")) ? new Git(repository).run("rev-parse", "HEAD")
					: Files.readString(repository.resolve(ARCHIVED_COMMIT)).strip();
			return new Origin(commit.matches("\\p{XDigit}+") ? commit : "", options);
		}
		catch (IOException ex) {
			// A project can be made without Git. Its update then needs --from.
			return new Origin("", options);
		}
	}

	static Origin of(Path project, List<String> files) throws IOException {
		if (!Files.exists(project.resolve(FILE))) {
			return new Origin("", Options.of(infer(project, files), project));
		}
		Properties recorded = new Properties();
		try {
			recorded.load(new StringReader(new String(Text.read(project.resolve(FILE)), StandardCharsets.UTF_8)));
			if (!FORMAT.equals(recorded.getProperty("version"))) {
				throw new UsageException(
						"It does not have version=" + FORMAT + ". If it has a later one, use a later template.");
			}
			Map<String, String> values = new HashMap<>();
			recorded.forEach((key, value) -> values.put("--" + key, value.toString().strip()));
			return new Origin(values.getOrDefault("--commit", ""), Options.of(values, project));
		}
		catch (UsageException | IllegalArgumentException ex) {
			throw new UsageException(project.resolve(FILE) + " cannot be used. " + ex.getMessage());
		}
	}

	// A project from before this file shows its names and its parts.
	private static Map<String, String> infer(Path project, List<String> files) throws IOException {
		Pattern application = Pattern.compile("app-config/src/main/java/(.+)/app/\\w*Application\\.java");
		Optional<Matcher> main = files.stream().map(application::matcher).filter(Matcher::matches).findFirst();
		Matcher pom = COORDINATES.matcher(files.contains("pom.xml")
				? new String(Text.read(project.resolve("pom.xml")), StandardCharsets.UTF_8) : "");
		if (main.isEmpty() || !pom.find()) {
			throw new UsageException(project + " is not the root of a project that was made from this template.");
		}
		String without = Part.OPTIONAL.stream()
			.filter((part) -> !part.equals(Part.FAST_START) && files.stream().noneMatch(Glob.of(part.files().get(0))))
			.map(Part::option)
			.collect(Collectors.joining(","));
		return Map.of("--group", pom.group(1), "--name", pom.group(2), "--package",
				main.get().group(1).replace('/', '.'), "--without", without);
	}

	String text() {
		StringBuilder text = new StringBuilder(
				"# Where this project came from. The template's --update reads and rewrites this file.\n");
		text.append("version=" + FORMAT + "\ncommit=" + this.commit + "\n");
		this.options.values().forEach((option, value) -> text.append(option.substring(2) + "=" + value + "\n"));
		return text.toString();
	}

}
