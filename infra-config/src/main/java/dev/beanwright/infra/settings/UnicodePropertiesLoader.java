package dev.beanwright.infra.settings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;

/**
 * Reads a {@code .properties} file in the encoding that it was saved in. Boot assumes ISO
 * 8859-1, which garbles UTF-8 and makes a byte-order mark part of the first key.
 */
@Order(0)
final class UnicodePropertiesLoader implements PropertySourceLoader {

	private static final Pattern BROKEN_ESCAPE = Pattern
		.compile("(?m)^(?![ \\t]*[#!]).*?(?<!\\\\)(\\\\\\\\)*\\\\u(?!\\p{XDigit}{4})");

	private final PropertySourceLoader boot = new PropertiesPropertySourceLoader();

	@Override
	public String[] getFileExtensions() {
		// With "xml", so that it keeps its precedence over YAML.
		return this.boot.getFileExtensions();
	}

	@Override
	public List<PropertySource<?>> load(String name, Resource file) throws IOException {
		return load(name, file, null);
	}

	@Override
	public List<PropertySource<?>> load(String name, Resource file, @Nullable Charset declared) throws IOException {
		if (String.valueOf(file.getFilename()).endsWith(".xml")) {
			return this.boot.load(name, file, declared);
		}
		Resource utf8 = SettingsFile.inUtf8(file, declared);
		try {
			return this.boot.load(name, utf8, StandardCharsets.UTF_8);
		}
		catch (IllegalStateException ex) {
			String text = utf8.getContentAsString(StandardCharsets.UTF_8);
			Matcher escape = BROKEN_ESCAPE.matcher(text);
			if (!escape.find()) {
				throw ex;
			}
			throw SettingsFile.wrong(file, SettingsFile.lineAt(text, escape.start()),
					"a backslash and 'u' are not followed by four hexadecimal digits",
					"Write each backslash twice. In a path, '/' works as well.");
		}
	}

}
