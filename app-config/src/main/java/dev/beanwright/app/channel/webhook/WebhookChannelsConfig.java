package dev.beanwright.app.channel.webhook;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Configuration(proxyBeanMethods = false)
@Import(WebhookChannelRegistrar.class)
class WebhookChannelsConfig {

}
