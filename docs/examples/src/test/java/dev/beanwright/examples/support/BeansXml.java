package dev.beanwright.examples.support;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.util.ClassUtils;

import dev.beanwright.examples.library.Catalogue;

/**
 * Spares the tests the XML boilerplate. It adds the root element with its namespaces, and
 * expands {@code class="Shelf"} to the class of that name in the test, beside the test or
 * in the library package.
 */
final class BeansXml {

	private static final Pattern SIMPLE_CLASS_NAME = Pattern.compile("(?<=class=\")[A-Z]\\w*(?=\")");

	private static final String DOCUMENT = """
			<beans xmlns="http://www.springframework.org/schema/beans"
				xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
				xmlns:aop="http://www.springframework.org/schema/aop"
				xmlns:c="http://www.springframework.org/schema/c"
				xmlns:context="http://www.springframework.org/schema/context"
				xmlns:p="http://www.springframework.org/schema/p"
				xmlns:tx="http://www.springframework.org/schema/tx"
				xmlns:util="http://www.springframework.org/schema/util"
				xsi:schemaLocation="
					http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
					http://www.springframework.org/schema/aop https://www.springframework.org/schema/aop/spring-aop.xsd
					http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
					http://www.springframework.org/schema/tx https://www.springframework.org/schema/tx/spring-tx.xsd
					http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd"
				%s>
			%s
			</beans>
			""";

	private BeansXml() {
	}

	static String document(Class<?> test, String rootAttributes, String beans) {
		return DOCUMENT.formatted(rootAttributes, SIMPLE_CLASS_NAME.matcher(beans)
			.replaceAll((name) -> Matcher.quoteReplacement(qualify(test, name.group()))));
	}

	private static String qualify(Class<?> test, String simpleName) {
		return Stream.of(test.getName() + "$", test.getPackageName() + ".", Catalogue.class.getPackageName() + ".")
			.map((prefix) -> prefix + simpleName)
			.filter((name) -> ClassUtils.isPresent(name, test.getClassLoader()))
			.findFirst()
			.orElseThrow(() -> new IllegalArgumentException("No class " + simpleName + " near " + test.getName()));
	}

}
