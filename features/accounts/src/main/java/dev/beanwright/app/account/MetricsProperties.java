package dev.beanwright.app.account;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Settings of the credential for scrapers.
 *
 * @param password password of the HTTP Basic user "metrics", which opens the Prometheus
 * endpoint and nothing else. Unset: only admins can read the metrics.
 */
@ConfigurationProperties("hello.metrics")
record MetricsProperties(@DefaultValue("") String password) {

	// Not Bean Validation, whose report prints the value that it rejects.
	MetricsProperties {
		// A settings file keeps a space at the end of a line, where nobody sees it.
		password = password.strip();
		Assert.isTrue(password.isEmpty() || Credentials.isPassword(password),
				"hello.metrics.password must be " + Credentials.PASSWORD_RULE);
	}

	boolean accepts(String username, String given) {
		// In constant time, so that the time taken does not tell how much was right.
		return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8),
				this.password.getBytes(StandardCharsets.UTF_8)) && !this.password.isEmpty()
				&& username.equals("metrics");
	}

	@Override
	public String toString() {
		return "MetricsProperties[***]";
	}

}
