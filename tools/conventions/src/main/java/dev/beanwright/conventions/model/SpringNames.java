package dev.beanwright.conventions.model;

import java.util.Map;
import java.util.stream.Collectors;

import dev.beanwright.conventions.source.SourceText;

/**
 * The bean names that Spring, Boot and their usual companions define or look for. A test
 * generates the table from their jars.
 */
public final class SpringNames {

	/** Each name, with the first jar that has it. */
	private static final Map<String, String> JARS = SourceText.resource("spring-bean-names.txt")
		.lines()
		.filter((line) -> !line.startsWith("#"))
		.map((line) -> line.split(" ", 2))
		.collect(Collectors.toMap((entry) -> entry[0], (entry) -> entry[1]));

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

}
