package dev.beanwright.conventions.rule;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.Rule.Force;
import dev.beanwright.conventions.rule.check.HouseStyle;
import dev.beanwright.conventions.source.CannotCheckException;
import dev.beanwright.conventions.source.FileNames;
import dev.beanwright.conventions.source.Glob;
import dev.beanwright.conventions.source.SourceText;

/**
 * A project's settings file.
 */
public final class Settings {

	public static final String FILE_NAME = "conventions.properties";

	private static final String SEVERITY = "severity.";

	private static final List<String> KEYS = List.of("version", "excludes", "config.suffixes", "config.require-lite",
			"infrastructure.packages", "infrastructure.types", "entry-point.types");

	private final Map<String, String> values = new HashMap<>();

	private final Map<Rule, Optional<Severity>> severities = new EnumMap<>(Rule.class);

	private final Path file;

	private final Map<String, Glob> excludes = new LinkedHashMap<>();

	private final Set<String> matched = new HashSet<>();

	private Settings(Path file, String text) {
		this.file = file;
		Properties properties = new Properties();
		try {
			properties.load(new StringReader(text));
		}
		catch (IOException | IllegalArgumentException ex) {
			throw invalid(String.valueOf(ex.getMessage()));
		}
		new TreeSet<>(properties.stringPropertyNames())
			.forEach((key) -> put(key.toLowerCase(Locale.ROOT), properties.getProperty(key, "").strip()));
		list("excludes").forEach((glob) -> this.excludes.put(glob, new Glob(glob.replaceAll("^\\.?/|/$", ""))));
	}

	/** Reads the given file, or else the one in the checked folder if there is one. */
	public static Settings load(Path folder, @Nullable Path given) {
		Path file = (given != null) ? given.toAbsolutePath().normalize() : folder.resolve(FILE_NAME);
		return new Settings(file,
				(given != null || Files.exists(file)) ? SourceText.require(file, "settings file") : "");
	}

	private void put(String key, String value) {
		String choice = value.toLowerCase(Locale.ROOT);
		if (key.startsWith(SEVERITY)) {
			Rule rule = Stream.of(Rule.values())
				.filter((candidate) -> key.equals(SEVERITY + candidate.id()))
				.findFirst()
				.orElseThrow(() -> invalid("'" + key + "' names no rule. The command 'rules' lists them"));
			require(key, choice, "error", "warning", "advice", "off");
			this.severities.put(rule,
					Stream.of(Severity.values()).filter((it) -> it.toString().equals(choice)).findFirst());
		}
		else if (!KEYS.contains(key)) {
			throw invalid("'" + key + "' is not a setting. The settings are severity.RULE, " + String.join(", ", KEYS));
		}
		else if (key.equals("version")) {
			require(key, choice, "1");
		}
		else if (key.equals("config.require-lite")) {
			require(key, choice, "true", "false");
		}
		this.values.put(key, value);
	}

	private void require(String key, String value, String... allowed) {
		if (!List.of(allowed).contains(value)) {
			throw invalid("'" + key + "' is '" + value + "', but must be " + String.join(" or ", allowed));
		}
	}

	private CannotCheckException invalid(String problem) {
		return new CannotCheckException("In " + this.file + ", " + problem);
	}

	/**
	 * Patterns go by the path from the settings file, or from the folder if it lies
	 * elsewhere.
	 */
	public boolean excludes(Path folder, Path file) {
		if (this.excludes.isEmpty()) {
			return false;
		}
		Path home = Objects.requireNonNull(this.file.getParent());
		String path = FileNames.relative(folder.startsWith(home) ? home : folder, file);
		List<String> matching = this.excludes.entrySet()
			.stream()
			.filter((entry) -> entry.getValue().matches(path))
			.map(Map.Entry::getKey)
			.toList();
		this.matched.addAll(matching);
		return !matching.isEmpty();
	}

	/** A note for each pattern that has excluded nothing in a check of this folder. */
	public List<String> idleExcludes(Path folder) {
		Path home = Objects.requireNonNull(this.file.getParent());
		// In a check of one module, the pattern may be meant for another.
		boolean whole = folder.equals(home) || !folder.startsWith(home);
		return this.excludes.keySet()
			.stream()
			.filter((glob) -> whole && !this.matched.contains(glob)
					&& !Files.exists(FileNames.resolve(folder, glob.replaceFirst("^/", ""))))
			.map((glob) -> "The entry '" + glob + "' of excludes matches nothing that would be checked.")
			.toList();
	}

	/** How severe a rule's findings are, or empty if it does not run. */
	Optional<Severity> severity(Rule rule, Preset preset) {
		Force force = rule.force();
		if (preset == Preset.BUGS && force != Force.BUG) {
			return Optional.empty();
		}
		boolean strict = preset == Preset.STRICT;
		return this.severities.getOrDefault(rule, switch (force) {
			case BUG -> Optional.of(Severity.ERROR);
			case MANDATORY -> Optional.of(strict ? Severity.ERROR : Severity.WARNING);
			case RECOMMENDED -> strict ? Optional.of(Severity.WARNING) : Optional.<Severity>empty();
			case ADVICE -> strict ? Optional.of(Severity.ADVICE) : Optional.<Severity>empty();
		});
	}

	HouseStyle style() {
		return new HouseStyle(list("config.suffixes").isEmpty() ? List.of("Config") : list("config.suffixes"),
				Boolean.parseBoolean(this.values.get("config.require-lite")), list("infrastructure.packages"),
				list("infrastructure.types"), list("entry-point.types"));
	}

	private List<String> list(String key) {
		return Stream.of(this.values.getOrDefault(key, "").split(",", -1))
			.map(String::strip)
			.filter((item) -> !item.isEmpty())
			.toList();
	}

}
