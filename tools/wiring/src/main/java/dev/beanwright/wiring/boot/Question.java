package dev.beanwright.wiring.boot;

import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

/**
 * What someone wants to know about an application.
 *
 * @param kind the command
 * @param subject the bean to explain, or the file to write
 */
public record Question(Kind kind, String subject) {

	/** Reads the arguments after {@code why}, or returns null if they are wrong. */
	public static @Nullable Question why(String... args) {
		return of(Kind.WHY, args);
	}

	public static @Nullable Question of(Kind kind, String... args) {
		List<String> subjects = Stream.of(args).filter((arg) -> !arg.startsWith("--")).toList();
		return (subjects.size() == 1 && !subjects.get(0).isBlank()) ? new Question(kind, subjects.get(0).strip())
				: null;
	}

	public static String[] settingsIn(String... args) {
		return Stream.of(args).filter((arg) -> arg.startsWith("--")).toArray(String[]::new);
	}

	/** Prints how to ask, and returns the exit code for wrong usage. */
	public static int usage() {
		System.err.println("Usage: why BEAN [--setting=value ...], where BEAN is one name, alias or type");
		return 2;
	}

	/**
	 * Returns the JVM option that asks this, whatever a {@code main} does with its
	 * arguments.
	 */
	public String asOption() {
		return "-D" + this.kind.property + "=" + this.subject;
	}

	static @Nullable Question fromOptions() {
		return Stream.of(Kind.values())
			.flatMap((kind) -> Stream.ofNullable(System.getProperty(kind.property))
				.map((subject) -> new Question(kind, subject)))
			.findFirst()
			.orElse(null);
	}

	/**
	 * The commands.
	 */
	public enum Kind {

		/** Explain a bean. */
		WHY("wiring.ask.why"),

		/** Write the page as one file. */
		PAGE("wiring.ask.page");

		private final String property;

		Kind(String property) {
			this.property = property;
		}

	}

}
