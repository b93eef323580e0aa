package dev.beanwright.app.channel.webhook;

import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.Set;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

import dev.beanwright.app.channel.Channel;
import dev.beanwright.app.channel.webhook.WebhookProperties.Endpoint;

/**
 * Defines a {@code Hello} and its {@link Channel} for each {@code hello.webhooks.NAME}.
 * How many there are is known only at start-up, which {@code @Bean} methods cannot
 * express.
 */
final class WebhookChannelRegistrar implements ImportBeanDefinitionRegistrar {

	private final Environment environment;

	WebhookChannelRegistrar(Environment environment) {
		this.environment = environment;
	}

	@Override
	public void registerBeanDefinitions(AnnotationMetadata importer, BeanDefinitionRegistry registry) {
		for (String name : namesIn(this.environment)) {
			registry.registerBeanDefinition(name + "Webhook", webhook(name));
			registry.registerBeanDefinition(name + "WebhookChannel",
					BeanDefinitionBuilder.rootBeanDefinition(Channel.class)
						.addConstructorArgValue(name)
						.addConstructorArgReference(name + "Webhook")
						.getBeanDefinition());
		}
	}

	// An AOT build compiles definitions into the jar, so they hold no address or secret.
	private static BeanDefinition webhook(String name) {
		return BeanDefinitionBuilder.rootBeanDefinition(WebhookChannelFactory.class, "create")
			.addConstructorArgValue(name)
			.addConstructorArgReference(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
			.addConstructorArgReference(WebhookWebClientConfig.WEBHOOK_WEB_CLIENT)
			.addConstructorArgValue(new RuntimeBeanReference(Clock.class))
			.getBeanDefinition();
	}

	/**
	 * Lists the webhooks, and reads none of their settings.
	 */
	static Set<String> namesIn(Environment environment) {
		Set<String> names = new LinkedHashSet<>();
		Binder.get(environment)
			.bind(WebhookProperties.PREFIX, Bindable.mapOf(String.class, Endpoint.class), new BindHandler() {
				@Override
				public <T> @Nullable Bindable<T> onStart(ConfigurationPropertyName name, Bindable<T> target,
						BindContext context) {
					if (target.getType().toClass() != Endpoint.class) {
						return target;
					}
					names.add(name.getLastElement(ConfigurationPropertyName.Form.ORIGINAL));
					return null;
				}
			});
		return names;
	}

}
