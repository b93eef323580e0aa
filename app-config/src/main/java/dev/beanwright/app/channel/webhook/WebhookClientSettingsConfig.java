package dev.beanwright.app.channel.webhook;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.HttpClientAutoConfiguration;
import org.springframework.boot.http.client.autoconfigure.reactive.ReactiveHttpClientAutoConfiguration;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Gives {@code spring.http.clients.*} and SSL bundles to the command {@code say}, which
 * has no auto-configuration. They take time to load, so it gets them only for a webhook.
 */
@Configuration(proxyBeanMethods = false)
@Conditional(WebhookClientSettingsConfig.AnyWebhook.class)
@ImportAutoConfiguration({ SslAutoConfiguration.class, HttpClientAutoConfiguration.class,
		ReactiveHttpClientAutoConfiguration.class })
class WebhookClientSettingsConfig {

	static final class AnyWebhook implements Condition {

		@Override
		public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
			return !WebhookChannelRegistrar.namesIn(context.getEnvironment()).isEmpty();
		}

	}

}
