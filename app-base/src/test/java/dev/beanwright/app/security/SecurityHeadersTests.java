package dev.beanwright.app.security;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.test.web.reactive.server.WebTestClient;

@WebFluxTest(SecurityHeadersTests.None.class)
class SecurityHeadersTests {

	@Test
	void everyAnswerHasSpringSecuritysDefaultsAndAContentPolicy(@Autowired WebTestClient client) {
		client.get()
			.uri("https://localhost/api/other")
			.exchange()
			.expectHeader()
			.valueEquals("X-Frame-Options", "DENY")
			.expectHeader()
			.valueEquals("Referrer-Policy", "no-referrer")
			.expectHeader()
			.exists("Strict-Transport-Security")
			.expectHeader()
			.valueMatches("Cache-Control", ".*no-store.*")
			.expectHeader()
			.valueMatches("Content-Security-Policy", "default-src 'self';((?!unsafe).)*");
		client.get()
			.uri("/swagger-ui/index.html")
			.exchange()
			.expectHeader()
			.valueMatches("Content-Security-Policy", ".*'unsafe-inline'.*");
	}

	// In place of a controller, so that none is loaded.
	static final class None {

	}

}
