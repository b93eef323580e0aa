package dev.beanwright.app.widget;

import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.webtestclient.autoconfigure.AutoConfigureWebTestClient;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.reactive.server.WebTestClient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.reactive.server.SecurityMockServerConfigurers.mockJwt;

@SpringBootTest(properties = { "hello.widgets.enabled=true", "hello.widgets.unread=true" })
@AutoConfigureWebTestClient
@ExtendWith(OutputCaptureExtension.class)
class WidgetServiceTests {

	@Autowired
	private WebTestClient client;

	@Test
	void preAuthorizeGuardsAService() {
		this.client.mutateWith(mockJwt()).delete().uri("/api/widgets/1").exchange().expectStatus().isForbidden();
		this.client.mutateWith(mockJwt().jwt((jwt) -> jwt.claim("scope", "widgets:delete")))
			.delete()
			.uri("/api/widgets/1")
			.exchange()
			.expectStatus()
			.isNoContent();
	}

	@Test
	void noDatabaseIsLeftForTheNextRun() {
		assertThat(Path.of("data")).doesNotExist();
	}

	@Test
	void keyThatAConditionReadsIsNotCalledUnknown(CapturedOutput output, @Autowired ApplicationContext context) {
		assertThat(context.getBeansOfType(Switched.class)).hasSize(1);
		assertThat(output).contains("hello.widgets.unread is unknown").doesNotContain("hello.widgets.enabled");
	}

	@TestConfiguration(proxyBeanMethods = false)
	@ConditionalOnProperty("hello.widgets.enabled")
	static class Switched {

	}

}
