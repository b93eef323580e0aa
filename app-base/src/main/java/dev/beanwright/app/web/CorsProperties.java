package dev.beanwright.app.web;

import java.util.List;
import java.util.regex.Pattern;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

/**
 * Settings of calls from pages on other sites.
 *
 * @param origins origins, such as https://app.example.org, whose pages may call the API
 * from a browser. Unset: none.
 */
@ConfigurationProperties("hello.cors")
record CorsProperties(@DefaultValue List<String> origins) {

	// A browser sends no path and no default port, so an origin with one could never
	// match.
	private static final Pattern ORIGIN = Pattern
		.compile("(?i)\\*|(?!https://.*:443/?$|http://.*:80/?$)[a-z][a-z0-9+.-]*://[^\\s/?#@*]+/?");

	CorsProperties {
		origins = origins.stream().filter(StringUtils::hasText).toList();
		origins.forEach((origin) -> Assert.isTrue(ORIGIN.matcher(origin).matches(), "hello.cors.origins has '" + origin
				+ "'. An origin is like https://app.example.org, with no path, pattern or default port"));
	}

}
