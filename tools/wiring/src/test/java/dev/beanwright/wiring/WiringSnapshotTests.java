package dev.beanwright.wiring;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.ByField;
import dev.beanwright.wiring.text.SnapshotText;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class WiringSnapshotTests {

	private static final String KEPT = """
			wiring-snapshot 1

			a
			  is dev.beanwright.wiring.Fixtures$Plain, singleton
			  from registered dev.beanwright.wiring.Fixtures$Plain

			car
			  is dev.beanwright.wiring.Fixtures$ByConstructor, singleton, lazy
			  from registered dev.beanwright.wiring.Fixtures$ByConstructor
			  constructor parameter engine <- a [only-candidate]
			""";

	private final Fixtures fixtures = Fixtures.given("a").and("car", ByConstructor.class, Fixtures.LAZY);

	private Path file;

	@BeforeEach
	void keepSnapshot(@TempDir Path folder) throws IOException {
		this.file = Files.writeString(folder.resolve("wiring.txt"), KEPT);
	}

	@Test
	void snapshotIsTheSameBeforeAndAfterALazyBeanIsUsed() {
		assertThat(SnapshotText.of(this.fixtures.wiring().report().reviewed())).isEqualTo(KEPT);
		this.fixtures.context.getBean("car");
		assertThat(SnapshotText.of(this.fixtures.wiring().report().reviewed())).isEqualTo(KEPT);
	}

	@Test
	void anotherWinnerFailsWithTheDifference() {
		Wiring changed = this.fixtures.and("b", Fixtures.PRIMARY).wiring();
		assertThatExceptionOfType(AssertionError.class)
			.isThrownBy(() -> WiringSnapshot.assertMatches(changed, this.file))
			.withMessageEndingWith("""
					+ b
					+   is dev.beanwright.wiring.Fixtures$Plain, singleton, primary
					+   from registered dev.beanwright.wiring.Fixtures$Plain
					  car
					-   constructor parameter engine <- a [only-candidate]
					+   constructor parameter engine <- b [primary]

					If that is intended, run this test with -Dwiring.update=true.""");
	}

	@ParameterizedTest
	@CsvSource({ "UTF-8", "UTF-16LE", "UTF-16BE" })
	void fileSavedOnWindowsStillMatches(String encoding) throws IOException {
		Files.writeString(this.file, "\uFEFF" + KEPT.replace("\n", " \r\n"), Charset.forName(encoding));
		assertThatNoException().isThrownBy(() -> WiringSnapshot.assertMatches(this.fixtures.wiring(), this.file));
	}

	@Test
	void otherEncodingOrVersionOrMissingFileIsRefusedWithTheRemedy() throws IOException {
		Files.writeString(this.file, KEPT.replace("car", "café"), StandardCharsets.ISO_8859_1);
		assertThatThrownBy(() -> WiringSnapshot.assertMatches(this.fixtures.wiring(), this.file))
			.hasMessageContaining("is not UTF-8");
		Files.writeString(this.file, KEPT.replace("snapshot 1", "snapshot 2"));
		assertThatThrownBy(() -> WiringSnapshot.assertMatches(this.fixtures.wiring(), this.file))
			.hasMessageContaining("does not start with 'wiring-snapshot 1'");
		Files.delete(this.file);
		assertThatThrownBy(() -> WiringSnapshot.assertMatches(this.fixtures.wiring(), this.file))
			.hasMessageEndingWith("does not exist. To write it, run this test with -Dwiring.update=true.");
	}

	@Test
	void flagWritesADiagramThatLaterChangesFail() {
		Path diagram = this.file.resolveSibling("docs/diagram.md");
		this.fixtures.and("end\"<b>", ByField.class);
		System.setProperty(WiringSnapshot.UPDATE_FLAG, "true");
		try {
			WiringSnapshot.assertDiagramMatches(this.fixtures.wiring(), diagram);
		}
		finally {
			System.clearProperty(WiringSnapshot.UPDATE_FLAG);
		}
		assertThat(diagram).content().contains("_car --> _a", "_end__b_[\"end#34;#60;b#62;\"]");
		assertThatThrownBy(
				() -> WiringSnapshot.assertDiagramMatches(this.fixtures.and("b", ByField.class).wiring(), diagram))
			.hasMessageContaining("out of date");
	}

	@Test
	void counterInAFrameworkBeansNameIsLeftOut() {
		Fixtures numbered = Fixtures.given().and("lock#7", ReentrantLock.class).and("door", Door.class);
		assertThat(SnapshotText.of(numbered.wiring().report().reviewed())).contains("<- lock [only-candidate]");
	}

	@Test
	void xmlLinesAreLeftOut() {
		assertThat(SnapshotText.of(Fixtures.classes(XmlTests.LegacyConfig.class).wiring().report().reviewed()))
			.contains("from xml classpath:xml/garage.xml\n")
			.doesNotContain(".xml:");
	}

	record Door(Lock lock) {
	}

}
