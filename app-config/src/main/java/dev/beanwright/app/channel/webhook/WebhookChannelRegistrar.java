package dev.beanwright.app.channel.webhook;

import java.net.URI;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

import dev.beanwright.app.channel.webhook.WebhookProperties.Endpoint;
import dev.beanwright.hello.webhook.WebhookHeaders;
import dev.beanwright.hello.webhook.WebhookHello;
import dev.beanwright.hello.webhook.WebhookSigner;

/**
 * Defines one bean for each {@code hello.webhooks.NAME}. How many there are is known only
 * at start-up, which {@code @Bean} methods cannot express.
 */
final class WebhookChannelRegistrar implements ImportBeanDefinitionRegistrar {

	static final String PREFIX = "hello.webhooks";

	private static final Logger logger = LoggerFactory.getLogger(WebhookChannelRegistrar.class);

	private static final String NEW_SECRET = "Make one with: echo whsec_$(openssl rand -base64 32)";

	private final Environment environment;

	WebhookChannelRegistrar(Environment environment) {
		this.environment = environment;
	}

	@Override
	public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
		// A misspelt "secret" must not quietly turn signing off.
		BindHandler strict = new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter());
		Binder.get(this.environment)
			.bind(PREFIX, Bindable.mapOf(String.class, Endpoint.class), strict)
			.orElse(Map.of())
			.forEach((name, endpoint) -> registry.registerBeanDefinition(name + "Webhook", channel(name, endpoint)));
	}

	private static BeanDefinition channel(String name, Endpoint endpoint) {
		return BeanDefinitionBuilder.rootBeanDefinition(WebhookHello.class)
			.addConstructorArgReference(WebhookWebClientConfig.WEBHOOK_WEB_CLIENT)
			.addConstructorArgValue(URI.create(endpoint.url()))
			.addConstructorArgValue(signer(PREFIX + "." + name, endpoint))
			.addConstructorArgValue(headers(PREFIX + "." + name, endpoint))
			.addConstructorArgValue(endpoint.timeout())
			.addConstructorArgValue(new RuntimeBeanReference(Clock.class))
			.getBeanDefinition();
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
