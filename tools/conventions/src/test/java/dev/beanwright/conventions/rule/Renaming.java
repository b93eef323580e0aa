package dev.beanwright.conventions.rule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import javax.lang.model.SourceVersion;

import org.springframework.util.StringUtils;

import dev.beanwright.conventions.model.SpringNames;

/**
 * New names for the types and beans of one case, made of words that suggest a role.
 */
final class Renaming {

	private static final List<String> STARTS = List.of("Data", "Report", "Default", "Task", "Web", "Price", "Test",
			"Base");

	private static final List<String> ENDS = List.of("Dao", "Mapper", "Store", "Client", "Pool", "Service",
			"Repository", "Impl", "Factory", "FactoryBean", "AutoConfiguration", "Listener", "Filter", "Builder",
			"Manager", "Aware");

	/** A type, a bean method, or a name that an annotation gives or asks for. */
	private static final Pattern DECLARED = Pattern.compile("\\b(?:class|interface|record|enum) ([A-Z]\\w+)"
			+ "|@Bean (?:static )?\\w+ (\\w+)\\(|@(?:Bean|Component|Service|Qualifier|Async|DependsOn)\\(\"(\\w+)\"|<bean id=\"(\\w+)\"");

	/** A word that is no part of a library's qualified name. */
	private static final Pattern WORD = Pattern.compile("\\b(?:org|javax?|jakarta|lombok)\\.[\\w.]++|\\w++");

	private final Map<String, String> names = new HashMap<>();

	Renaming(String sources, Random random) {
		DECLARED.matcher(sources)
			.results()
			.flatMap((match) -> IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group))
			.filter(Objects::nonNull)
			.map(StringUtils::capitalize)
			.distinct()
			.filter((name) -> isFree(name, sources))
			.forEachOrdered((name) -> {
				String other = STARTS.get(random.nextInt(STARTS.size())) + name + ENDS.get(random.nextInt(ENDS.size()));
				this.names.put(name, other);
				this.names.put(StringUtils.uncapitalize(name), StringUtils.uncapitalize(other));
			});
	}

	/**
	 * Whether Spring, Spring Data, a package, a setting or an accessor has no claim on
	 * the word.
	 */
	private static boolean isFree(String name, String sources) {
		String lower = StringUtils.uncapitalize(name);
		boolean namesFragment = sources.contains(".data.repository.")
				&& sources.contains(name.replace("Impl", "") + "Impl");
		return !SpringNames.contains(lower) && !namesFragment && !SourceVersion.isKeyword(lower) && !Pattern.compile(
				"[gs]et%1$s\\b|package [\\w.]*\\b%2$s\\b|\\b%2$s[-/]|[-/]%2$s\\b|\\b%2$s\\.(xml|properties|yml)|\\$\\{[\\w.]*\\b%2$s\\b"
					.formatted(name, lower))
			.matcher(sources)
			.find()
				&& (sources.matches("(?s).*\\b(class|interface|record|enum) " + name + "\\b.*")
						|| !sources.matches("(?s).*\\b" + name + "\\b.*"));
	}

	boolean isEmpty() {
		return this.names.isEmpty();
	}

	String apply(String text) {
		return WORD.matcher(text).replaceAll((word) -> this.names.getOrDefault(word.group(), word.group()));
	}

}
