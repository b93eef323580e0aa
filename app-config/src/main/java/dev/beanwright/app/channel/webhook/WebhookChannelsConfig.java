package dev.beanwright.app.channel.webhook;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

import dev.beanwright.infra.common.ClockConfig;

@Configuration(proxyBeanMethods = false)
@Import({ WebhookChannelRegistrar.class, ClockConfig.class })
class WebhookChannelsConfig {

}
