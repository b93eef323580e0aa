package dev.beanwright.wiring.launch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

import dev.beanwright.wiring.boot.Question;

/**
 * What follows a command's name.
 *
 * @param given the values of the command's own options, by name
 * @param operands the arguments that are neither options nor settings
 * @param arguments what the application's {@code main} gets: the settings, and all that
 * follows {@code --}
 */
public record Options(Map<String, List<String>> given, List<String> operands, List<String> arguments) {

	private static final Set<String> FLAGS = Set.of("--all-profiles", Question.DRY_RUN);

	/**
	 * Reads the arguments of {@code verify}.
	 * @throws IllegalArgumentException if they are wrong
	 */
	public static Options ofVerify(List<String> args) {
		// A misspelt option would otherwise pass for a setting.
		return parse(args, Set.of("--profile", "--all-profiles", "--format", "--fail-on", "--timeout"), true);
	}

	/**
	 * Reads the arguments of {@code why} or {@code page}.
	 * @throws IllegalArgumentException if they are wrong
	 */
	public static Options ofQuestion(List<String> args) {
		Options options = parse(args, args.contains(Question.DRY_RUN)
				? Set.of("--profile", "--timeout", Question.DRY_RUN) : Set.of("--profile"), false);
		require(options.profiles().size() < 2, "Give --profile once, with commas between the profiles.");
		return options;
	}

	private static Options parse(List<String> args, Set<String> known, boolean settingsNeedValue) {
		Options options = new Options(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
		for (Iterator<String> rest = args.iterator(); rest.hasNext();) {
			String arg = rest.next();
			String[] parts = arg.split("=", 2);
			String name = parts[0];
			if (arg.equals("--")) {
				rest.forEachRemaining(options.arguments::add);
			}
			else if (FLAGS.contains(name) && known.contains(name)) {
				require(parts.length == 1, name + " takes no value.");
				options.given.put(name, List.of());
			}
			else if (known.contains(name)) {
				String value = (parts.length > 1) ? parts[1] : (rest.hasNext() ? rest.next() : "");
				require(!value.isBlank() && !value.startsWith("--"), name + " needs a value.");
				options.given.computeIfAbsent(name, (key) -> new ArrayList<>()).add(value.strip());
			}
			else if (arg.startsWith("--")) {
				require(parts.length > 1 || !settingsNeedValue,
						"There is no option " + name + ". A setting is written as --name=value.");
				options.arguments.add(arg);
			}
			else {
				options.operands.add(arg);
			}
		}
		options.validate();
		return options;
	}

	private void validate() {
		require(value("--format", "text").matches("text|json|sarif|github"),
				"--format must be text, json, sarif or github.");
		require(value("--fail-on", "error").matches("error|warning"), "--fail-on must be error or warning.");
		require(value("--timeout", "1").matches("[1-9]\\d{0,5}"), "--timeout must be from 1 to 999999 seconds.");
		require((profiles().isEmpty() && !allProfiles())
				|| this.arguments.stream().noneMatch((arg) -> arg.startsWith("--spring.profiles.active=")),
				"--spring.profiles.active would override the profiles that the options name. Use --profile alone.");
	}

	private static void require(boolean condition, String otherwise) {
		if (!condition) {
			throw new IllegalArgumentException(otherwise);
		}
	}

	private String value(String name, String otherwise) {
		List<String> values = this.given.getOrDefault(name, List.of(otherwise));
		return values.get(values.size() - 1).toLowerCase(Locale.ROOT);
	}

	/** Returns one entry for each start: its profiles, with commas between them. */
	List<String> profiles() {
		return this.given.getOrDefault("--profile", List.of());
	}

	boolean allProfiles() {
		return this.given.containsKey("--all-profiles");
	}

	public boolean dryRun() {
		return this.given.containsKey(Question.DRY_RUN);
	}

	String format() {
		return value("--format", "text");
	}

	boolean failsOnWarning() {
		return value("--fail-on", "error").equals("warning");
	}

	Duration timeout() {
		return Duration.ofSeconds(Long.parseLong(value("--timeout", "120")));
	}

}
