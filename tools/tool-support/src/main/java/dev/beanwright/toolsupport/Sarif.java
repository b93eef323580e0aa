package dev.beanwright.toolsupport;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Builds a log in SARIF 2.1.0, with every property that GitHub's code scanning requires.
 */
public final class Sarif {

	private final List<Object> rules = new ArrayList<>();

	private final List<Object> notifications = new ArrayList<>();

	private final List<Object> results = new ArrayList<>();

	private final Map<String, Integer> occurrences = new HashMap<>();

	public void addRule(String id, String summary, String description, String help) {
		this.rules.add(Map.of("id", id, "shortDescription", text(summary), "fullDescription", text(description), "help",
				Map.of("text", help, "markdown", help)));
	}

	public void addNotification(String level, String message, Location... locations) {
		this.notifications.add(Map.of("level", level, "message", text(message), "locations",
				Stream.of(locations).map(Location::json).toList()));
	}

	/**
	 * Adds a finding. GitHub's upload action adds a fingerprint of its own to this one.
	 * @param identity a text that stays the same for the finding when lines move
	 */
	public void addResult(String rule, String level, String message, Location location, String identity) {
		String fingerprint = UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8)) + ":"
				+ this.occurrences.merge(identity, 1, Integer::sum);
		this.results.add(Map.of("ruleId", rule, "level", level, "message", text(message), "locations",
				List.of(location.json()), "partialFingerprints", Map.of("beanwrightSubject/v1", fingerprint)));
	}

	/** Returns the log, for {@link Json} to write. */
	public Object log(String tool, boolean successful) {
		Object invocation = Map.of("executionSuccessful", successful, "toolExecutionNotifications", this.notifications);
		Object run = Map.of("tool", Map.of("driver", Map.of("name", tool, "rules", this.rules)), "invocations",
				List.of(invocation), "columnKind", "utf16CodeUnits", "results", this.results);
		return Map.of("$schema", "https://json.schemastore.org/sarif-2.1.0.json", "version", "2.1.0", "runs",
				List.of(run));
	}

	private static Object text(String text) {
		return Map.of("text", text);
	}

	/**
	 * A line of a file. Its region leaves out the white space around the code.
	 *
	 * @param path the file, from the root of the repository
	 * @param line the line, from 1
	 * @param source the line's text, or empty
	 */
	public record Location(String path, int line, String source) {

		private Object json() {
			String uri = URLEncoder.encode(this.path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
			int start = this.source.length() - this.source.stripLeading().length() + 1;
			Object region = Map.of("startLine", this.line, "startColumn", start, "endLine", this.line, "endColumn",
					start + this.source.strip().length());
			return Map.of("physicalLocation", Map.of("artifactLocation", Map.of("uri", uri), "region", region));
		}

	}

}
