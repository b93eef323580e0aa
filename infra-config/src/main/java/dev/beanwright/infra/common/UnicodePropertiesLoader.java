package dev.beanwright.infra.common;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/**
 * Reads a {@code .properties} file in the encoding that it was saved in. Boot assumes ISO
 * 8859-1, which garbles UTF-8 and makes a byte-order mark part of the first key.
 */
@Order(0)
final class UnicodePropertiesLoader implements PropertySourceLoader {

	private final PropertySourceLoader boot = new PropertiesPropertySourceLoader();

	@Override
	public String[] getFileExtensions() {
		return new String[] { "properties" };
	}

	@Override
	public List<PropertySource<?>> load(String name, Resource file) throws IOException {
		return load(name, file, null);
	}

	@Override
	public List<PropertySource<?>> load(String name, Resource file, @Nullable Charset declared) throws IOException {
		byte[] bytes = file.getContentAsByteArray();
		String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
		if (start.equals("efbbbf")) {
			// Java's UTF-16 decoder drops its mark, but the one for UTF-8 does not.
			Resource text = new ByteArrayResource(Arrays.copyOfRange(bytes, 3, bytes.length), file.getDescription());
			return this.boot.load(name, text, StandardCharsets.UTF_8);
		}
		if (start.startsWith("feff") || start.startsWith("fffe")) {
			return this.boot.load(name, file, StandardCharsets.UTF_16);
		}
		return this.boot.load(name, file, (declared != null) ? declared : utf8OrLatin1(bytes));
	}

	private static Charset utf8OrLatin1(byte[] bytes) {
		try {
			StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
			return StandardCharsets.UTF_8;
		}
		catch (CharacterCodingException ex) {
			return StandardCharsets.ISO_8859_1;
		}
	}

}
