package dev.beanwright.wiring.boot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

/**
 * What someone wants to know about an application.
 *
 * @param kind the command
 * @param subject the bean to explain, or the file to write
 * @param dry whether the answer must come from the definitions, with no bean created
 */
public record Question(Kind kind, String subject, boolean dry) {

	/** The option that asks for a dry run. */
	public static final String DRY_RUN = "--dry-run";

	private static final String DRY_PROPERTY = "wiring.ask.dry";

	private static final String RECEIPT_PROPERTY = "wiring.ask.receipt";

	/** Reads the arguments after {@code why}, or returns null if they are wrong. */
	public static @Nullable Question why(String... args) {
		List<String> subjects = Stream.of(args).filter((arg) -> !arg.startsWith("--")).toList();
		return (subjects.size() == 1 && !subjects.get(0).isBlank())
				? new Question(Kind.WHY, subjects.get(0).strip(), List.of(args).contains(DRY_RUN)) : null;
	}

	public static String[] settingsIn(String... args) {
		return Stream.of(args).filter((arg) -> arg.startsWith("--")).toArray(String[]::new);
	}

	/** Prints how to ask, and returns the exit code for wrong usage. */
	public static int usage() {
		System.err.println("Usage: why BEAN [--dry-run] [--setting=value ...], where BEAN is one name, alias or type");
		return 2;
	}

	/**
	 * Returns the JVM options that ask this, whatever a {@code main} does with its
	 * arguments.
	 * @param receipt the file to create once the question has arrived
	 */
	public List<String> asOptions(Path receipt) {
		return List.of("-D" + this.kind.property + "=" + this.subject, "-D" + DRY_PROPERTY + "=" + this.dry,
				"-D" + RECEIPT_PROPERTY + "=" + receipt);
	}

	static void acknowledge() {
		String receipt = System.getProperty(RECEIPT_PROPERTY);
		try {
			if (receipt != null) {
				Files.writeString(Path.of(receipt), "");
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	static @Nullable Question fromOptions() {
		return Stream.of(Kind.values())
			.flatMap((kind) -> Stream.ofNullable(System.getProperty(kind.property))
				.map((subject) -> new Question(kind, subject, Boolean.getBoolean(DRY_PROPERTY))))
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
