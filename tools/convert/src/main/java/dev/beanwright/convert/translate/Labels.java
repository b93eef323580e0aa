package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.util.StringUtils;
import org.w3c.dom.Element;

/**
 * Words that tell the elements of a collection apart, for the names of their variables.
 */
final class Labels {

	private static final int LONGEST = 30;

	private Labels() {
	}

	/** For each element, the first word in it that no other has, or else nothing. */
	static List<String> of(List<?> elements) {
		List<List<String>> words = elements.stream().map((element) -> words(element).distinct().toList()).toList();
		Map<String, Long> counts = words.stream()
			.flatMap(List::stream)
			.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
		return words.stream()
			.map((own) -> own.stream()
				.filter((word) -> elements.size() > 1 && counts.getOrDefault(word, 0L) == 1)
				.findFirst()
				.orElse(""))
			.toList();
	}

	static String ofKey(@Nullable Object key) {
		String text = Parts.text(key);
		return (text != null) ? Words.identifier(text) : words(key).findFirst().orElse("");
	}

	/** The name of the method that a scheduled task calls. */
	static String method(Object task) {
		return Parts.tree((BeanDefinition) task, UnaryOperator.identity())
			.skip(1)
			.flatMap(Parts::leaves)
			.flatMap((leaf) -> word(Parts.text(leaf)))
			.findFirst()
			.orElse("");
	}

	private static Stream<String> words(@Nullable Object value) {
		BeanDefinition inner = Parts.inner(value);
		if (inner == null) {
			return word(
					(value instanceof RuntimeBeanReference reference) ? reference.getBeanName() : Parts.text(value));
		}
		Stream<String> names = Stream.of(
				(inner.getSource() instanceof Element element) ? element.getAttribute("id") : "",
				StringUtils.unqualify(Objects.toString(inner.getBeanClassName(), "").replace('$', '.')));
		return Stream.concat(names.flatMap(Labels::word), Parts.leaves(inner).flatMap(Labels::words));
	}

	// A placeholder gives its key, and a location its file's name.
	private static Stream<String> word(@Nullable String text) {
		return Stream.ofNullable(text)
			.map((one) -> one.trim().matches("\\$\\{[^}]*}") ? one.replaceFirst(":.*", "")
					: one.replaceFirst(".*[/:]", "").replaceFirst("\\.\\w{1,10}$", ""))
			.filter((one) -> one.length() <= LONGEST && one.matches("\\W*[A-Za-z].*") && !one.matches("true|false"))
			.map((one) -> Words.identifier(one.matches("[^a-z]*") ? one.toLowerCase(Locale.ROOT) : one));
	}

}
