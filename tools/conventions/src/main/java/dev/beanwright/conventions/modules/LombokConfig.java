package dev.beanwright.conventions.modules;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.UnreadableException;

/**
 * The {@code lombok.config} files that apply to one source file, merged as Lombok does.
 */
public final class LombokConfig {

	private static final Pattern LINE = Pattern
		.compile("(?m)^[ \\t]*(?:(clear|import)[ \\t]+(.+?)|([\\w.]+)[ \\t]*([+-]?=)[ \\t]*(.*?))[ \\t]*$");

	private static final String COPYABLE = "lombok.copyableAnnotations";

	private final Set<String> copyable = new HashSet<>();

	private boolean finalByDefault;

	private boolean stopsBubbling;

	private LombokConfig() {
	}

	public static LombokConfig of(Path sourceFile) {
		Deque<Path> files = new ArrayDeque<>();
		LombokConfig probe = new LombokConfig();
		for (Path folder = sourceFile.getParent(); folder != null
				&& !probe.stopsBubbling; folder = folder.getParent()) {
			files.push(folder.resolve("lombok.config"));
			probe.apply(files.element(), new HashSet<>());
		}
		LombokConfig config = new LombokConfig();
		files.forEach((file) -> config.apply(file, new HashSet<>()));
		return config;
	}

	public boolean copies(String annotation) {
		return this.copyable.contains(annotation);
	}

	public boolean makesFieldsFinal() {
		return this.finalByDefault;
	}

	private void apply(Path file, Set<Path> seen) {
		if (!Files.isRegularFile(file) || !seen.add(file.normalize())) {
			return;
		}
		try {
			for (Matcher line = LINE.matcher(SourceText.read(file)); line.find();) {
				if (line.group(1) == null) {
					set(line.group(3), line.group(4), line.group(5));
				}
				else if (line.group(1).equals("import")) {
					apply(file.resolveSibling(line.group(2)), seen);
				}
				else {
					set(line.group(2), "clear", "");
				}
			}
		}
		catch (UnreadableException | InvalidPathException ex) {
			// Lombok passes over what it cannot read, too.
		}
	}

	private void set(String key, String operator, String value) {
		if (key.equalsIgnoreCase("config.stopBubbling")) {
			this.stopsBubbling = Boolean.parseBoolean(value);
		}
		else if (key.equalsIgnoreCase("lombok.fieldDefaults.defaultFinal")) {
			this.finalByDefault = Boolean.parseBoolean(value);
		}
		else if (key.equalsIgnoreCase(COPYABLE) && operator.equals("+=")) {
			this.copyable.add(value);
		}
		else if (key.equalsIgnoreCase(COPYABLE)) {
			this.copyable.removeIf((name) -> operator.equals("clear") || (operator.equals("-=") && name.equals(value)));
		}
	}

}
