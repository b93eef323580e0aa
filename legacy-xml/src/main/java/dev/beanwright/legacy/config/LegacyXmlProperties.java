package dev.beanwright.legacy.config;

import java.util.List;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.env.Environment;

/**
 * Settings of the beans that are defined in XML.
 *
 * @param locations comma-separated "file:" or "classpath:" locations of XML that replaces
 * the bundled definitions.
 * @param greeting replaces the greeting that the XML gives to the xml channel.
 * @param output file that the xml channel appends to. Unset: standard output.
 */
@ConfigurationProperties(LegacyXmlProperties.PREFIX)
record LegacyXmlProperties(@DefaultValue List<String> locations, @Nullable String greeting, @Nullable String output) {

	static final String PREFIX = "hello.legacy";

	/**
	 * Binds by hand, since selectors and post-processors run before a properties bean can
	 * exist.
	 */
	static LegacyXmlProperties of(Environment environment) {
		return Binder.get(environment).bindOrCreate(PREFIX, LegacyXmlProperties.class);
	}

}
