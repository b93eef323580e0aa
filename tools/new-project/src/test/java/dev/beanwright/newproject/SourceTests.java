package dev.beanwright.newproject;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class SourceTests {

	private static final Names ORDERS = Names.of("com.acme", "orders", Optional.empty());

	private static final String SETTINGS = "app-config/src/main/resources/application.properties";

	private Path copy;

	@BeforeEach
	void copyRepository(@TempDir Path folder) throws IOException {
		this.copy = Repository.copyTo(folder.resolve("a copy"));
	}

	@Test
	void lineEndsBlanksByteOrderMarksAndLocalFilesChangeNothing() throws IOException {
		for (Path file : List.of(this.copy.resolve("pom.xml"), this.copy.resolve("docs/settings.md"))) {
			Files.writeString(file, Files.readString(file).replace("\n", " \n"));
		}
		Repository.saveWithCrLf(this.copy);
		resave("pom.xml", "\uFEFF", StandardCharsets.UTF_8);
		resave(SETTINGS, "\uFEFF", StandardCharsets.UTF_16LE);
		for (String local : List.of(".env", "notes.txt", "data/app.mv.db", "app-config/data/app.mv.db",
				"app-config/.env", "app-config/target/app.jar", "app-config/src/.DS_Store", "legacy-xml/legacy.iml")) {
			Files.createDirectories(this.copy.resolve(local).getParent());
			Files.writeString(this.copy.resolve(local), "local");
		}
		Tree expected = Repository.generate(ORDERS, Part.IAM);
		Tree actual = Generator.generate(this.copy, ORDERS, Set.of(Part.IAM));
		assertThat(actual.paths("**")).isEqualTo(expected.paths("**"))
			.allSatisfy((path) -> assertThat(actual.text(path)).as(path).isEqualTo(expected.text(path)));
	}

	@ParameterizedTest
	@ValueSource(strings = { "windows-1252", "UTF-16LE" })
	void encodingThatWouldBeAGuessIsRefused(Charset charset) throws IOException {
		resave(SETTINGS, "# café\n", charset);
		assertThatExceptionOfType(SourceException.class)
			.isThrownBy(() -> Generator.generate(this.copy, ORDERS, Set.of()))
			.withMessageContaining("application.properties is not UTF-8");
	}

	@Test
	void partThatHasMovedIsReported() throws IOException {
		Files.delete(this.copy.resolve("app-config/wiring.snapshot"));
		assertThatExceptionOfType(SourceException.class)
			.isThrownBy(() -> Generator.generate(this.copy, ORDERS, Set.of()))
			.withMessageContaining("app-config/wiring.snapshot");
	}

	@ParameterizedTest
	@CsvSource({ "'# part h2\n', without its other half", "'# part h3\n# end h3\n', which is no part" })
	void wrongMarkIsReported(String lines, String cause) throws IOException {
		Files.writeString(this.copy.resolve(".gitattributes"), lines);
		assertThatExceptionOfType(SourceException.class)
			.isThrownBy(() -> Generator.generate(this.copy, ORDERS, Set.of()))
			.withMessageContainingAll(".gitattributes", cause);
	}

	private void resave(String path, String start, Charset charset) throws IOException {
		Path file = this.copy.resolve(path);
		Files.writeString(file, start + Files.readString(file), charset);
	}

}
