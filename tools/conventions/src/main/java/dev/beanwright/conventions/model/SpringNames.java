package dev.beanwright.conventions.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The bean names that Spring, Boot and their usual companions define or look for. A test
 * generates the table from their jars.
 */
public final class SpringNames {

	/** Each name, with the first jar that has it. */
	private static final Map<String, String> JARS = read();

	private SpringNames() {
	}

	/** Whether a bean of this name may exist without the project defining it. */
	public static boolean contains(String beanName) {
		return JARS.containsKey(beanName) || beanName.startsWith("org.springframework.");
	}

	/** Whether the container itself may supply it, with no auto-configuration. */
	public static boolean isInEveryContext(String beanName) {
		return "spring-context".equals(JARS.get(beanName));
	}

	private static Map<String, String> read() {
		try (InputStream in = Objects
			.requireNonNull(SpringNames.class.getResourceAsStream("/conventions/spring-bean-names.txt"))) {
			return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines()
				.filter((line) -> !line.startsWith("#"))
				.map((line) -> line.split(" ", 2))
				.collect(Collectors.toMap((entry) -> entry[0], (entry) -> entry[1]));
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
