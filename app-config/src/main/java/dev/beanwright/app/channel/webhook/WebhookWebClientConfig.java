package dev.beanwright.app.channel.webhook;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpHeaders;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.infra.common.WebClientBuilderConfig;

@Configuration(proxyBeanMethods = false)
@Import(WebClientBuilderConfig.class)
class WebhookWebClientConfig {

	static final String WEBHOOK_WEB_CLIENT = "webhookWebClient";

	@Bean(WEBHOOK_WEB_CLIENT)
	public WebClient webhookWebClient(WebClient.Builder builder) {
		return builder.defaultHeader(HttpHeaders.USER_AGENT, "hello-webhook").build();
	}

}
