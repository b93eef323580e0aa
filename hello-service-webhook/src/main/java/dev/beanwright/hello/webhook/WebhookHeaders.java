package dev.beanwright.hello.webhook;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

import org.springframework.http.HttpHeaders;
import org.springframework.util.Assert;

/**
 * Headers that every request to an endpoint carries. Their values count as secrets: no
 * message shows one.
 */
public final class WebhookHeaders {

	public static final WebhookHeaders NONE = new WebhookHeaders(Map.of());

	private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");

	private static final Pattern VALUE = Pattern.compile("\\p{Print}+");

	private static final Pattern RESERVED = Pattern
		.compile("(?i)webhook-(id|timestamp|signature)|content-(type|length|encoding)|transfer-encoding|connection");

	private final Map<String, String> headers = new LinkedHashMap<>();

	/**
	 * Creates the headers.
	 * @throws IllegalArgumentException if one is malformed, or is the channel's to set
	 */
	public WebhookHeaders(Map<String, String> headers) {
		headers.forEach((name, value) -> {
			Assert.isTrue(NAME.matcher(name).matches(), "A header's name has a character that HTTP does not allow.");
			Assert.isTrue(!RESERVED.matcher(name).matches(), () -> "The header '" + name + "' cannot be changed.");
			Assert.isTrue(VALUE.matcher(value.strip()).matches(),
					() -> "The value of '" + name + "' must be one line of ASCII, and not empty.");
			this.headers.put(name, value.strip());
		});
	}

	void addTo(HttpHeaders request) {
		this.headers.forEach(request::set);
	}

	Collection<String> values() {
		return this.headers.values();
	}

}
