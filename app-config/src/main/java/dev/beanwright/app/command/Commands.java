package dev.beanwright.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.ServiceLoader;

import org.springframework.aot.AotDetector;
import org.springframework.core.SpringProperties;

/**
 * Finds and runs the {@link Command} that a command line names.
 */
public final class Commands {

	private static final int WRONG_USAGE = 2;

	private Commands() {
	}

	/**
	 * Runs the command that is named by the first argument that is not a setting.
	 * @return its exit code, or nothing if the line asks for the server
	 */
	public static OptionalInt run(String... args) {
		List<String> rest = new ArrayList<>(List.of(args));
		if (rest.contains("--help")) {
			System.out.print(usage());
			return OptionalInt.of(0);
		}
		if (rest.contains("--version")) {
			// From the jar's manifest.
			String version = Commands.class.getPackage().getImplementationVersion();
			System.out.println(Objects.toString(version, "unknown, as this is not the packaged jar"));
			return OptionalInt.of(0);
		}
		String name = rest.stream().filter((arg) -> !arg.startsWith("--")).findFirst().orElse(null);
		if (name == null) {
			return OptionalInt.empty();
		}
		rest.remove(name);
		for (Command command : ServiceLoader.load(Command.class)) {
			if (command.name().equals(name)) {
				if (!command.runsServer()) {
					SpringProperties.setFlag(AotDetector.AOT_ENABLED, false);
				}
				return OptionalInt.of(command.run(rest.toArray(String[]::new)));
			}
		}
		System.err.printf("Unknown command '%s'.%n%s", name, usage());
		return OptionalInt.of(WRONG_USAGE);
	}

	private static String usage() {
		StringBuilder usage = new StringBuilder(
				"Usage: java -jar JAR [COMMAND] [--SETTING=VALUE...]%nWith no command, it serves.%n".formatted());
		for (Command command : ServiceLoader.load(Command.class)) {
			usage.append("  %s %s%n".formatted(command.name(), command.usage()));
		}
		return usage.append("  --version      prints the version%n".formatted()).toString();
	}

}
