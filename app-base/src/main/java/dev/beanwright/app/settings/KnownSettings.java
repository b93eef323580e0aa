package dev.beanwright.app.settings;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * The application's own settings, from the metadata that the compiler writes for IDEs.
 */
final class KnownSettings {

	private static final String OWN_CLASSES = KnownSettings.class.getPackageName().replaceFirst("app\\.settings$", "");

	private static final Pattern MAP_OF = Pattern.compile("java\\.util\\.Map<java\\.lang\\.String,([\\w.$]+)>");

	private final List<Setting> settings = new ArrayList<>();

	KnownSettings() {
		try {
			for (Resource metadata : new PathMatchingResourcePatternResolver()
				.getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
				add(metadata.getContentAsString(StandardCharsets.UTF_8));
			}
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	private void add(String metadata) {
		// Most of these files are Boot's, and not worth parsing.
		if (!metadata.contains(OWN_CLASSES)) {
			return;
		}
		Map<String, String> values = valuesByPath(metadata);
		for (int index = 0; values.containsKey("/properties/" + index + "/name"); index++) {
			String path = "/properties/" + index;
			if (values.getOrDefault(path + "/sourceType", "").startsWith(OWN_CLASSES)) {
				this.settings.add(new Setting(ConfigurationPropertyName.of(values.getOrDefault(path + "/name", "")),
						values.getOrDefault(path + "/type", ""), values.getOrDefault(path + "/sourceType", "")));
			}
		}
	}

	// Without a JsonMapper, whose 400 classes would slow every command down.
	private static Map<String, String> valuesByPath(String json) {
		Map<String, String> values = new HashMap<>();
		try (JsonParser parser = new JsonFactory().createParser(ObjectReadContext.empty(), json)) {
			while (parser.nextToken() != null) {
				if (parser.hasToken(JsonToken.VALUE_STRING)) {
					values.put(parser.streamReadContext().pathAsPointer().toString(), parser.getString());
				}
			}
		}
		return values;
	}

	/**
	 * Returns the settings that a name could mean. A map of records stands for the
	 * settings of the entry that the name would belong to.
	 */
	List<Setting> candidatesFor(ConfigurationPropertyName name) {
		return this.settings.stream().flatMap((setting) -> expand(setting, name)).toList();
	}

	private static Stream<Setting> expand(Setting setting, ConfigurationPropertyName name) {
		Matcher map = MAP_OF.matcher(setting.type());
		if (!map.matches() || !setting.name().isAncestorOf(name)) {
			return Stream.of(setting);
		}
		Class<?> value = ClassUtils.resolveClassName(map.group(1), null);
		if (!value.isRecord()) {
			return Stream.of(setting);
		}
		ConfigurationPropertyName entry = name.chop(setting.name().getNumberOfElements() + 1);
		return Stream.of(value.getRecordComponents())
			.map((part) -> new Setting(entry.append(DataObjectPropertyName.toDashedForm(part.getName())),
					part.getGenericType().getTypeName(), value.getName()));
	}

	record Setting(ConfigurationPropertyName name, String type, String declaredIn) {

		// The metadata does not say in which unit a duration with none is read.
		String bareUnit() {
			return Stream.of(ClassUtils.resolveClassName(this.declaredIn, null).getDeclaredFields())
				.filter((field) -> this.name.toString()
					.endsWith("." + DataObjectPropertyName.toDashedForm(field.getName())))
				.flatMap((field) -> Stream.ofNullable(field.getAnnotation(DurationUnit.class)))
				.map((unit) -> unit.value().toString().toLowerCase(Locale.ROOT))
				.findFirst()
				.orElse("milliseconds");
		}

		boolean covers(ConfigurationPropertyName other) {
			boolean hasEntries = this.type.matches("java\\.util\\.\\w+<.*|.*\\[]");
			return this.name.equals(other) || (hasEntries && this.name.isAncestorOf(other));
		}

	}

}
