package dev.beanwright.infra.database;

import org.springframework.boot.diagnostics.FailureAnalyzedException;

final class DatabaseUrls {

	static final String SETTING = "spring.datasource.url";

	private DatabaseUrls() {
	}

	/**
	 * Ends the start with a report unless a URL can be used.
	 * @param source where the URL came from, for the report
	 */
	static void requireSupported(String url, String source) {
		if (url.matches("jdbc:postgresql:[^?]*@.*")) {
			// The driver would read them as part of the host name, and log them.
			throw new FailureAnalyzedException(source + " has credentials in front of the host.",
					"Move them to spring.datasource.username and spring.datasource.password.");
		}
		if (!url.startsWith("jdbc:postgresql:") && !url.startsWith("jdbc:h2:")) {
			// Only the scheme is quoted: the rest may hold a password.
			String scheme = url.replaceFirst("(?s)^((jdbc:)?\\w*:?).*", "$1");
			throw new FailureAnalyzedException(source + " starts with '" + scheme + "', which is unsupported.",
					"Use jdbc:postgresql://HOST:PORT/DATABASE, or remove the setting.");
		}
	}

}
