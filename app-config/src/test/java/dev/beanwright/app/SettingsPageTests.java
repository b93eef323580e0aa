package dev.beanwright.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.junit.jupiter.api.Test;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Holds {@code docs/settings.md} to the metadata that IDEs get from the settings records.
 */
class SettingsPageTests {

	private static final Pattern BOOT_SETTING = Pattern.compile("(logging|management|server|spring)\\..*");

	private static final String OWN_CLASSES = SettingsPageTests.class.getPackageName().replaceFirst("app$", "");

	private static final Pattern ROW = Pattern.compile("(?m)^\\| `([^`]+)` \\|(?: `([^`]*)`)? \\|");

	@Test
	void pageListsEverySettingWithItsDefault() throws IOException {
		Map<String, String> documented = new TreeMap<>();
		ROW.matcher(Files.readString(Path.of("..", "docs", "settings.md")))
			.results()
			.filter((row) -> !BOOT_SETTING.matcher(row.group(1)).matches())
			// The metadata knows a map, but not the settings of its entries.
			.forEach((row) -> documented.putIfAbsent(row.group(1).replaceFirst("\\.NAME\\..*", ""),
					Objects.toString(row.group(2), "")));
		assertThat(documented).containsExactlyEntriesOf(declared());
	}

	private static Map<String, String> declared() throws IOException {
		Map<String, String> declared = new TreeMap<>();
		for (Resource metadata : new PathMatchingResourcePatternResolver()
			.getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
			for (JsonNode setting : JsonMapper.shared().readTree(metadata.getContentAsByteArray()).path("properties")) {
				String name = setting.get("name").asString();
				if (setting.path("sourceType").asString("").startsWith(OWN_CLASSES)
						&& !BOOT_SETTING.matcher(name).matches()) {
					assertThat(setting.path("description").asString("")).as("description of %s", name).isNotBlank();
					declared.put(name, setting.path("defaultValue").asString(""));
				}
			}
		}
		return declared;
	}

}
