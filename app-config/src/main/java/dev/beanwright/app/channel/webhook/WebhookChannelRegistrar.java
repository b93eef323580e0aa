package dev.beanwright.app.channel.webhook;

import java.net.URI;
import java.time.Clock;
import java.util.Map;

import org.jspecify.annotations.Nullable;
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
import dev.beanwright.hello.webhook.WebhookHello;
import dev.beanwright.hello.webhook.WebhookSigner;

/**
 * Defines one bean for each {@code hello.webhooks.NAME}. How many there are is known only
 * at start-up, which {@code @Bean} methods cannot express.
 */
final class WebhookChannelRegistrar implements ImportBeanDefinitionRegistrar {

	private final Environment environment;

	WebhookChannelRegistrar(Environment environment) {
		this.environment = environment;
	}

	@Override
	public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
		// A misspelt "secret" must not quietly turn signing off.
		BindHandler strict = new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter());
		Binder.get(this.environment)
			.bind("hello.webhooks", Bindable.mapOf(String.class, Endpoint.class), strict)
			.orElse(Map.of())
			.forEach((name, endpoint) -> registry.registerBeanDefinition(name + "Webhook", channel(name, endpoint)));
	}

	private static BeanDefinition channel(String name, Endpoint endpoint) {
		return BeanDefinitionBuilder.rootBeanDefinition(WebhookHello.class)
			.addConstructorArgReference(WebhookWebClientConfig.WEBHOOK_WEB_CLIENT)
			.addConstructorArgValue(URI.create(endpoint.url()))
			.addConstructorArgValue(signer(name, endpoint.secret()))
			.addConstructorArgValue(endpoint.timeout())
			.addConstructorArgValue(new RuntimeBeanReference(Clock.class))
			.getBeanDefinition();
	}

	private static @Nullable WebhookSigner signer(String name, @Nullable String secret) {
		try {
			return (secret != null) ? new WebhookSigner(secret) : null;
		}
		catch (IllegalArgumentException ex) {
			throw new FailureAnalyzedException("hello.webhooks." + name + ".secret is unusable. " + ex.getMessage(),
					"Make one with: echo whsec_$(openssl rand -base64 32)", ex);
		}
	}

}
