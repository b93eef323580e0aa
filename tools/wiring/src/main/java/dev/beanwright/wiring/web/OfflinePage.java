package dev.beanwright.wiring.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

import dev.beanwright.toolsupport.Json;
import dev.beanwright.wiring.Absence;
import dev.beanwright.wiring.report.BeanSearch;
import dev.beanwright.wiring.report.Report;

/**
 * The page and its data as one HTML file that asks for nothing else.
 */
public final class OfflinePage {

	private static final Pattern ASSET = Pattern.compile("(?<=(?:src|href)=\")wiring/([\\w.]+)");

	private static final Pattern IMPORT = Pattern.compile("from \"\\./([\\w.]+)\"");

	private static final Map<String, String> TYPES = Map.of("js", "text/javascript", "css", "text/css", "svg",
			"image/svg+xml");

	private final Map<String, String> modules = new TreeMap<>();

	private OfflinePage() {
	}

	public static String of(Report report, @Nullable String failure) {
		OfflinePage page = new OfflinePage();
		String html = ASSET.matcher(read("index.html")).replaceAll((asset) -> page.inline(asset.group(1)));
		BeanSearch search = new BeanSearch(report);
		List<Absence> absent = report.absent();
		// With no application to ask, the page needs the types to search by.
		String data = Json.COMPACT.renaming("template", "abstract")
			.write(Map.of("beans", report.beans(), "absent", absent, "failure", Objects.requireNonNullElse(failure, ""),
					"beanTypes", report.beans().stream().map((bean) -> sorted(search.typesOf(bean))).toList(),
					"absentTypes", absent.stream().map((absence) -> sorted(report.typesOf(absence))).toList()));
		return html.replace("</title>",
				"</title>\n<script type=\"importmap\">" + Json.COMPACT.write(Map.of("imports", page.modules))
						+ "</script>\n<script type=\"application/json\" id=\"data\">" + data + "</script>");
	}

	private static List<String> sorted(Set<String> types) {
		return types.stream().sorted().toList();
	}

	// A module at a data address cannot import a relative path, so it imports a name.
	private String inline(String name) {
		String text = IMPORT.matcher(read(name)).replaceAll((imported) -> {
			this.modules.put(imported.group(1), inline(imported.group(1)));
			return "from \"$1\"";
		});
		return "data:" + TYPES.get(StringUtils.getFilenameExtension(name)) + ";charset=utf-8;base64,"
				+ Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
	}

	private static String read(String name) {
		try {
			return PageFiles.named(name).getContentAsString(StandardCharsets.UTF_8);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

}
