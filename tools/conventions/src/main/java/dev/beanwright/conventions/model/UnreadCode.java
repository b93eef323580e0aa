package dev.beanwright.conventions.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.source.SourceFile;
import dev.beanwright.conventions.source.SourceText;
import dev.beanwright.conventions.source.SourceTree;

/**
 * The code that is not parsed: other languages, and Java files that were skipped. Only
 * its words are known, which is enough to tell what it cannot be about.
 */
public final class UnreadCode {

	private static final Map<String, String> LANGUAGES = Map.of(".kt", "Kotlin", ".groovy", "Groovy", ".scala",
			"Scala");

	private static final Pattern BUILD_LOGIC = Pattern.compile("(.*/)?(buildSrc|build-logic|gradle)/.*");

	private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+");

	private final SortedMap<String, Integer> counts = new TreeMap<>();

	private final List<Set<String>> words = new ArrayList<>();

	UnreadCode(SourceTree tree) {
		for (SourceFile file : tree.files()) {
			Optional<String> language = LANGUAGES.keySet()
				.stream()
				.filter(file::hasExtension)
				.findFirst()
				.map(LANGUAGES::get);
			if (language.isPresent() ? !BUILD_LOGIC.matcher(file.path()).matches()
					: tree.skipped().containsKey(file.path())) {
				language.ifPresent((name) -> this.counts.merge(name, 1, Integer::sum));

				this.words.add(WORD.matcher(SourceText.readOrEmpty(file.location()))
					.results()
					.map((word) -> word.group().intern())
					.collect(Collectors.toSet()));
			}
		}
	}

	boolean mayAlterDefinitions() {
		return Stream
			.of("BeanFactoryPostProcessor", "BeanDefinitionRegistry", "BeanRegistrar", "BeanRegistrarDsl",
					"GenericApplicationContext")
			.anyMatch(this::mentions);
	}

	boolean isEmpty() {
		return this.words.isEmpty();
	}

	/** How many files there are in each other language. */
	public SortedMap<String, Integer> counts() {
		return this.counts;
	}

	/** Whether some file has all of these words. */
	public boolean mentions(String... all) {
		return this.words.stream().anyMatch((file) -> file.containsAll(List.of(all)));
	}

	/**
	 * Whether it may scan for classes or import them, and so load more of the Java code.
	 */
	public boolean mayLoadClasses() {
		return Stream
			.of("ComponentScan", "SpringBootApplication", "Import", "ImportResource", "ConfigurationPropertiesScan")
			.anyMatch(this::mentions);
	}

}
