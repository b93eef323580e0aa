package dev.beanwright.examples.migration;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.support.Scenario;
import dev.beanwright.wiring.RecordingBeanFactory;
import dev.beanwright.wiring.Wiring;
import dev.beanwright.wiring.WiringSnapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

/**
 * Moves one bean from XML to Java. The folders {@code before} and {@code after} hold the
 * XML with and without it.
 */
class XmlToJavaTests extends Scenario {

	private static final Path FOLDER = Path.of("src/test/resources/migration");

	private static final Path SNAPSHOT = FOLDER.resolve("wiring.snapshot");

	@Test
	void xmlAloneMatchesTheSnapshot() throws IOException {
		ApplicationContext context = library("before");
		// tag::snapshot[]
		WiringSnapshot.assertMatches(Wiring.of(context), SNAPSHOT);
		// end::snapshot[]
	}

	@Test
	@DisabledIfSystemProperty(named = "wiring.update", matches = "true",
			disabledReason = "It would overwrite the snapshot")
	void carelessMoveStartsButTheSnapshotShowsAnotherCatalogue() throws IOException {
		ApplicationContext context = library("after", CarelessDeskConfig.class);
		assertThat(context.getBean(Desk.class).catalogue()).isInstanceOf(Central.class);
		assertDifference(context, "careless.diff");
	}

	@Test
	@DisabledIfSystemProperty(named = "wiring.update", matches = "true",
			disabledReason = "It would overwrite the snapshot")
	void carefulMoveChangesOnlyWhereTheBeanIsDefined() throws IOException {
		ApplicationContext context = library("after", DeskConfig.class);
		assertThat(context.getBean(Desk.class).catalogue()).isInstanceOf(Branch.class);
		assertDifference(context, "careful.diff");
	}

	private ApplicationContext library(String step, Class<?>... moved) throws IOException {
		var context = manage(new AnnotationConfigApplicationContext(new RecordingBeanFactory()));
		try (var loader = new URLClassLoader(new URL[] { FOLDER.resolve(step).toUri().toURL() })) {
			context.setClassLoader(loader);
			context.register(LibraryConfig.class);
			Stream.of(moved).forEach(context::register);
			context.refresh();
		}
		return context;
	}

	private static void assertDifference(ApplicationContext context, String file) throws IOException {
		assertThatExceptionOfType(AssertionError.class)
			.isThrownBy(() -> WiringSnapshot.assertMatches(Wiring.of(context), SNAPSHOT))
			.withMessageContaining("\n\n" + Files.readString(FOLDER.resolve(file)) + "\n");
	}

}
