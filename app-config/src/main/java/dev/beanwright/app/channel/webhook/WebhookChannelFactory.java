package dev.beanwright.app.channel.webhook;

import java.net.URI;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.core.env.Environment;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.app.channel.webhook.WebhookProperties.Endpoint;
import dev.beanwright.hello.webhook.WebhookHeaders;
import dev.beanwright.hello.webhook.WebhookHello;
import dev.beanwright.hello.webhook.WebhookSigner;

/**
 * Makes a channel from its settings, for {@link WebhookChannelRegistrar}.
 */
final class WebhookChannelFactory {

	private static final Logger logger = LoggerFactory.getLogger(WebhookChannelFactory.class);

	private static final String NEW_SECRET = "Make one with: echo whsec_$(openssl rand -base64 32)";

	private WebhookChannelFactory() {
	}

	static WebhookHello create(String name, Environment environment, WebClient webClient, Clock clock) {
		// A misspelt "secret" must not quietly turn signing off.
		BindHandler strict = new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter());
		String prefix = WebhookProperties.PREFIX + "." + name;
		Endpoint endpoint = Binder.get(environment)
			.bind(WebhookProperties.PREFIX, Bindable.mapOf(String.class, Endpoint.class), strict)
			.orElse(Map.of())
			.get(name);
		if (endpoint == null) {
			throw new FailureAnalyzedException(prefix + " has no 'url'.", "Set it, or remove that webhook's settings.");
		}
		return new WebhookHello(webClient, URI.create(endpoint.url()), signer(prefix, endpoint),
				headers(prefix, endpoint), endpoint.timeout(), clock);
	}

	private static @Nullable WebhookSigner signer(String prefix, Endpoint endpoint) {
		if (endpoint.secret() == null) {
			return null;
		}
		WebhookSigner current = signer(prefix + ".secret", endpoint.secret());
		return endpoint.previousSecret().isBlank() ? current
				: current.and(signer(prefix + ".previous-secret", endpoint.previousSecret()));
	}

	private static WebhookSigner signer(String setting, String secret) {
		try {
			WebhookSigner signer = new WebhookSigner(secret);
			if (signer.isWeak()) {
				logger.warn("{} has fewer than the 24 bytes that Standard Webhooks asks for. {}", setting, NEW_SECRET);
			}
			return signer;
		}
		catch (IllegalArgumentException ex) {
			throw new FailureAnalyzedException(setting + " is unusable. " + ex.getMessage(), NEW_SECRET, ex);
		}
	}

	private static WebhookHeaders headers(String prefix, Endpoint endpoint) {
		Map<String, String> headers = new LinkedHashMap<>();
		// An environment variable has no hyphens: its X_API_KEY arrives as x.api.key.
		endpoint.headers().forEach((name, value) -> headers.putIfAbsent(name.replace('.', '-'), value));
		try {
			return new WebhookHeaders(headers);
		}
		catch (IllegalArgumentException ex) {
			throw new FailureAnalyzedException(prefix + ".headers is unusable. " + ex.getMessage(),
					"Correct that header, or remove it.", ex);
		}
	}

}
