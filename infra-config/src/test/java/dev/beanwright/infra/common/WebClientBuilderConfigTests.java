package dev.beanwright.infra.common;

import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.web.reactive.function.client.WebClient;

import static org.assertj.core.api.Assertions.assertThat;

class WebClientBuilderConfigTests {

	@Test
	void oneClientsFilterDoesNotReachTheNext() {
		new ApplicationContextRunner().withUserConfiguration(WebClientBuilderConfig.class).run((context) -> {
			context.getBean(WebClient.Builder.class).filter((request, next) -> next.exchange(request));
			context.getBean(WebClient.Builder.class).filters((filters) -> assertThat(filters).isEmpty());
		});
	}

}
