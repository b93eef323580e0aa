package dev.beanwright.infra.settings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Reads a YAML file in the encoding that it was saved in, and reports a mistake in it by
 * file and line.
 */
@Order(1)
final class UnicodeYamlLoader implements PropertySourceLoader {

	private final PropertySourceLoader boot = new YamlPropertySourceLoader();

	@Override
	public String[] getFileExtensions() {
		return this.boot.getFileExtensions();
	}

	@Override
	public List<PropertySource<?>> load(String name, Resource file) throws IOException {
		return load(name, file, null);
	}

	@Override
	public List<PropertySource<?>> load(String name, Resource file, @Nullable Charset declared) throws IOException {
		Resource utf8 = SettingsFile.inUtf8(file, declared);
		try {
			return this.boot.load(name, utf8);
		}
		catch (RuntimeException ex) {
			// Not a catch clause, which would need SnakeYAML even where no YAML is read.
			if (ex instanceof MarkedYAMLException mistake && mistake.getProblemMark() != null) {
				throw SettingsFile.wrong(file, mistake.getProblemMark().getLine() + 1,
						"the YAML is wrong: " + withoutValue(mistake.getProblem()),
						"Correct that line, or the one before it. Indent with spaces and not with tabs, and put "
								+ "a value with special characters in single quotes.");
			}
			if (ex instanceof ReaderException character) {
				String text = utf8.getContentAsString(StandardCharsets.UTF_8);
				throw SettingsFile.wrong(file, SettingsFile.lineAt(text, text.indexOf(character.getCodePoint())),
						"there is the control character U+%04X".formatted(character.getCodePoint()), "Remove it.");
			}
			throw ex;
		}
	}

	// An unquoted password that starts with '*' or '!' is read as an alias or a tag.
	private static String withoutValue(String problem) {
		return problem.replaceFirst("(?s)\\b(alias|tag)\\b.*", "$1");
	}

}
