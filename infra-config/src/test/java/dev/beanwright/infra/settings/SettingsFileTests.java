package dev.beanwright.infra.settings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.config.ConfigDataEnvironmentPostProcessor;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.core.env.Environment;
import org.springframework.core.env.StandardEnvironment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class SettingsFileTests {

	@TempDir
	Path folder;

	@ParameterizedTest
	@CsvSource({ "UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false",
			"UTF-16BE, false", "windows-1252, false" })
	void settingsReadTheSameHoweverTheyAreSaved(Charset charset, boolean marked) throws IOException {
		for (String extension : List.of("properties", "yml", "yaml")) {
			String text = (marked ? "\uFEFF" : "") + "first: It’s 5 € – „olá Gruß“\r\nsecond: 2\r\n";
			Environment settings = read("application." + extension, text.getBytes(charset));
			assertThat(settings.getProperty("first")).as(extension).isEqualTo("It’s 5 € – „olá Gruß“");
			assertThat(settings.getProperty("second")).isEqualTo("2");
		}
	}

	@Test
	void strayByteSpoilsNoOtherLine() throws IOException {
		Environment settings = read("application.properties", bytes("# caf\351\na=Gr\303\274\303\237e\nb=ol\341\n"));
		assertThat(settings.getProperty("a")).isEqualTo("Grüße");
		assertThat(settings.getProperty("b")).isEqualTo("olá");
		assertThat(read("application.yml", bytes("a: Gr\303\274\303\237e # caf\351\n")).getProperty("a"))
			.isEqualTo("Grüße");
	}

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void guessAtAValueIsWarnedOf(CapturedOutput output) throws IOException {
		read("application.properties", bytes("# caf\351\na=Gr\303\274\303\237e\n"));
		assertThat(output.getErr()).isEmpty();
		read("application.properties", bytes("# caf\351\r\na=1\r\nb=hunter2\304\343\r\n"));
		assertThat(output.getErr()).containsOnlyOnce("Line 3 of")
			.contains("application.properties", "Windows-1252")
			.doesNotContain("hunter2");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			application.yml        | a:/\tb: hunter2        | \\t(TAB)
			application.yml        | a: 1/b: *hunter2       | undefined alias
			application.yml        | a: 1/b: !hunter2 x     | the tag
			application.yml        | a: 1/a: hunter2        | duplicate key a
			application.yml        | a: 1/b: hunter2\007x   | U+0007
			application.properties | a=\\\\u/b=C:\\users\\hunter2 | backslash
			""")
	void mistakeIsReportedByFileAndLineAndNotQuoted(String file, String lines, String problem) {
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> read(file, bytes(lines.replace("/", "\r\n"))))
			.withMessageContainingAll(file, "In line 2,", problem)
			.withMessageNotContaining("hunter2");
	}

	@Test
	void fileThatIsNoTextIsRefused() {
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> read("application.properties", "a=1".getBytes("UTF-32LE")))
			.withMessageContaining("not text in a known encoding");
	}

	@Test
	void formatsKeepBootsPrecedence() throws IOException {
		Files.writeString(this.folder.resolve("application.properties"), "a=properties");
		Files.writeString(this.folder.resolve("application.xml"), """
				<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">
				<properties><entry key="a">xml</entry><entry key="b">xml</entry></properties>""");
		Environment settings = read("application.yml", bytes("a: yml\nb: yml\nc: yml"));
		assertThat(settings.resolvePlaceholders("${a} ${b} ${c}")).isEqualTo("properties xml yml");
	}

	private static byte[] bytes(String oneCharacterForEach) {
		return oneCharacterForEach.getBytes(StandardCharsets.ISO_8859_1);
	}

	private Environment read(String name, byte[] content) throws IOException {
		Path file = Files.write(this.folder.resolve(name), content);
		StandardEnvironment environment = new StandardEnvironment();
		TestPropertyValues.of("spring.config.location=file:" + this.folder + "/").applyTo(environment);
		ConfigDataEnvironmentPostProcessor.applyTo(environment);
		Files.delete(file);
		return environment;
	}

}
