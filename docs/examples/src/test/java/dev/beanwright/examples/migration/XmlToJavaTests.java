package dev.beanwright.examples.migration;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;

import dev.beanwright.convert.Comparer;
import dev.beanwright.convert.report.Comparison;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Moves one bean from XML to Java by hand. The folders {@code before} and {@code after}
 * hold the XML with and without it.
 */
class XmlToJavaTests {

	@Test
	void carelessMoveStartsWithAnotherCatalogue() {
		assertThat(Path.of("src/test/resources/migration/careless.txt"))
			.hasContent(String.join("\n", compare(Careless.class).lines().subList(0, 3)));
	}

	@Test
	void carefulMoveChangesNothing() {
		assertThat(compare(Careful.class).differences()).isEmpty();
	}

	private static Comparison compare(Class<?> moved) {
		return new Comparer(
				Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of).toList())
			.compare(List.of("classpath:migration/before/library.xml"), moved.getName());
	}

	@Import(CarelessDeskConfig.class)
	@ImportResource("classpath:migration/after/library.xml")
	static class Careless {

	}

	@Import(DeskConfig.class)
	@ImportResource("classpath:migration/after/library.xml")
	static class Careful {

	}

}
