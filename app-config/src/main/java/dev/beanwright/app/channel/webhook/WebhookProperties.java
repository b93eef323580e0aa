package dev.beanwright.app.channel.webhook;

import java.time.Duration;
import java.util.Map;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

import dev.beanwright.infra.common.HttpUrls;

/**
 * The webhook channels.
 *
 * @param webhooks endpoints by channel name, each with a "url", and optionally a "secret"
 * to sign with, a "previous-secret" during a rotation, "headers" to send, and a "timeout"
 * for one attempt (10s).
 */
@ConfigurationProperties("hello")
record WebhookProperties(@DefaultValue Map<String, Endpoint> webhooks) {

	static final String PREFIX = "hello.webhooks";

	// The URL is bound as text: it may hold a token, and Boot prints a value that fails
	// to convert.
	record Endpoint(@DefaultValue("") String url, @Nullable String secret, @DefaultValue("") String previousSecret,
			@DefaultValue Map<String, String> headers, @DefaultValue("10s") Duration timeout) {

		Endpoint {
			Assert.isTrue(HttpUrls.isValid(url), "'url' must be " + HttpUrls.RULE);
			Assert.isTrue(timeout.toMillis() > 0, "'timeout' must be positive");
			Assert.isTrue(previousSecret.isBlank() || secret != null, "'previous-secret' needs a 'secret'");
		}

		@Override
		public String toString() {
			return "Endpoint[***]";
		}

	}

}
