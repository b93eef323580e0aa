package dev.beanwright.examples.migration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.convert.Comparer;
import dev.beanwright.convert.Converter;
import dev.beanwright.convert.report.Conversion;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Converts this application's own XML, and holds the results to what the manual shows.
 */
class ConverterTests {

	private static final Path SHOWN = Path.of("src/test/resources/migration/converted");

	private static final List<String> XML = List.of("classpath:legacy/hello.xml");

	private static final String CLASS_PATH = System.getProperty("java.class.path");

	@Test
	void ownXmlConvertsAndNothingDiffers(@TempDir Path out) throws IOException {
		List<Path> classPath = new ArrayList<>(Stream.of(CLASS_PATH.split(File.pathSeparator)).map(Path::of).toList());
		Conversion conversion = new Converter(classPath, "hello", "Hello").convert(XML, out);
		assertThat(SHOWN.resolve("convert.txt")).hasContent(String.join("\n", conversion.lines()));
		assertThat(out.resolve("src/main/java/hello/XmlHelloConfig.java"))
			.hasSameTextualContentAs(SHOWN.resolve("XmlHelloConfig.txt"));
		assertThat(new Checker(out).preset(Preset.STRICT).check().findings()).isEmpty();

		Stream<String> options = Stream.of("-proc:none", "-cp", CLASS_PATH, "-d", out.toString());
		assertThat(ToolProvider.getSystemJavaCompiler()
			.run(null, null, null,
					Stream.concat(options, conversion.files().stream().map(Path::toString)).toArray(String[]::new)))
			.isZero();
		classPath.add(out);
		assertThat(SHOWN.resolve("compare.txt")).hasContent(
				String.join("\n", new Comparer(classPath).compare(XML, conversion.rootClass()).lines()).strip());
	}

}
