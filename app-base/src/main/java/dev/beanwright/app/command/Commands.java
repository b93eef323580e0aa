package dev.beanwright.app.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceLoader;
import java.util.stream.Stream;

import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.SpringProperties;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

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
			String version = application().getPackage().getImplementationVersion();
			System.out.println(Objects.toString(version, "unknown, as this is not the packaged jar"));
			return OptionalInt.of(0);
		}
		String name = rest.stream().filter((arg) -> !arg.startsWith("--")).findFirst().orElse(null);
		if (name == null) {
			return OptionalInt.empty();
		}
		rest.remove(name);
		Command command = find(name).orElse(null);
		if (command == null) {
			System.err.printf("Unknown command '%s'.%n%s", name, usage());
			return OptionalInt.of(WRONG_USAGE);
		}
		if (!command.runsServer()) {
			SpringProperties.setFlag(AotDetector.AOT_ENABLED, false);
		}
		return OptionalInt.of(command.run(rest.toArray(String[]::new)));
	}

	/**
	 * Finds the application's main class, which a feature's command cannot name.
	 */
	public static Class<?> application() {
		ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
		scanner.addIncludeFilter(new AnnotationTypeFilter(SpringBootApplication.class));
		BeanDefinition main = scanner
			.findCandidateComponents(ClassUtils.getPackageName(Commands.class.getPackageName()))
			.iterator()
			.next();
		return ClassUtils.resolveClassName(Objects.requireNonNull(main.getBeanClassName()), null);
	}

	/**
	 * Prepares a context for a command that serves nothing, and logs only errors.
	 */
	public static SpringApplicationBuilder withoutServer(Class<?> configuration) {
		return new SpringApplicationBuilder(configuration).web(WebApplicationType.NONE)
			// The server's settings file may ask for a web server, and would win.
			.contextFactory((type) -> new AnnotationConfigApplicationContext())
			.bannerMode(Banner.Mode.OFF)
			.properties("logging.level.root=error");
	}

	static Optional<Command> find(String name) {
		return all().filter((command) -> command.name().equals(name)).findFirst();
	}

	private static Stream<Command> all() {
		return ServiceLoader.load(Command.class).stream().map(ServiceLoader.Provider::get);
	}

	private static String usage() {
		StringBuilder usage = new StringBuilder(
				"Usage: java -jar JAR [COMMAND] [--SETTING=VALUE...]%nWith no command, it serves.%n".formatted());
		all().forEach((command) -> usage.append("  %s %s%n".formatted(command.name(), command.usage())));
		return usage.append("  --version      prints the version%n".formatted()).toString();
	}

}
