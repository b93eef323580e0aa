package dev.beanwright.infra.common;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.ConfigDataApplicationContextInitializer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

import static org.assertj.core.api.Assertions.assertThat;

class UnicodePropertiesLoaderTests {

	@ParameterizedTest
	@CsvSource({ "UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "ISO-8859-1, false" })
	void settingsReadTheSameHoweverTheyAreSaved(Charset charset, boolean marked, @TempDir Path folder)
			throws IOException {
		String text = (marked ? "\uFEFF" : "") + "first=Olá\r\nsecond=2\r\n";
		Files.writeString(folder.resolve("application.properties"), text, charset);
		new ApplicationContextRunner().withPropertyValues("spring.config.location=file:" + folder + "/")
			.withInitializer(new ConfigDataApplicationContextInitializer())
			.run((context) -> {
				assertThat(context.getEnvironment().getProperty("first")).isEqualTo("Olá");
				assertThat(context.getEnvironment().getProperty("second")).isEqualTo("2");
			});
	}

}
