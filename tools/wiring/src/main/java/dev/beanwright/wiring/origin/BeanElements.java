package dev.beanwright.wiring.origin;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

import dev.beanwright.toolsupport.Encodings;
import dev.beanwright.toolsupport.XmlElement;
import dev.beanwright.toolsupport.XmlException;
import dev.beanwright.toolsupport.XmlReader;

/**
 * Reads a bean file's elements with their lines, which Spring's own reader does not keep.
 */
final class BeanElements {

	private BeanElements() {
	}

	/** Reads a file. One that has gone or broken since the start gives no elements. */
	static List<XmlElement> read(Resource file) {
		try (InputStream content = file.getInputStream()) {
			return List.of(XmlReader.read(Encodings.decode(content.readAllBytes(), Encodings.WESTERN)));
		}
		catch (IOException | XmlException ex) {
			return List.of();
		}
	}

	static List<String> tokens(XmlElement element, String attribute) {
		return List.of(StringUtils.tokenizeToStringArray(element.attribute(attribute), ",; "));
	}

	static List<String> names(XmlElement element) {
		return Stream
			.concat(Stream.of(element.attribute("id").strip()).filter(StringUtils::hasLength),
					tokens(element, "name").stream())
			.toList();
	}

	/** Returns the element if it is a {@code bean}, or else the nearest ones below it. */
	static Stream<XmlElement> nearestBeans(XmlElement element) {
		return element.name().equals("bean") ? Stream.of(element)
				: element.children().stream().flatMap(BeanElements::nearestBeans);
	}

}
