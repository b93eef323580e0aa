package dev.beanwright.app.security;

import java.util.Map;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpStatusCode;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.WebFilterChainProxy;
import org.springframework.web.server.ServerWebExchange;

import static org.assertj.core.api.Assertions.assertThat;

class SecurityHeadersTests {

	// So a default that Spring Security adds or changes is noticed at the upgrade.
	@ParameterizedTest
	@CsvSource({ "http, 200, Other", "https, 200, Other", "http, 304, Other", "https, 404, Cache-Control",
			"http, 200, Pragma", "http, 200, Expires", "http, 200, X-Frame-Options", "http, 200, Referrer-Policy" })
	void areSpringSecuritysDefaultsAndAContentPolicy(String scheme, int status, String ownHeader) {
		Map<String, String> defaults = headersOf(ServerHttpSecurity.http().headers(Customizer.withDefaults()), scheme,
				status, ownHeader);

		Map<String, String> ours = headersOf(StatelessSecurity.apply(ServerHttpSecurity.http()), scheme, status,
				ownHeader);

		assertThat(ours).containsAllEntriesOf(defaults)
			.containsKey("Content-Security-Policy")
			.hasSize(defaults.size() + 1);
	}

	private static Map<String, String> headersOf(ServerHttpSecurity http, String scheme, int status, String ownHeader) {
		ServerWebExchange exchange = MockServerWebExchange.from(MockServerHttpRequest.get(scheme + "://127.0.0.1/"));
		new WebFilterChainProxy(http.build()).filter(exchange, (handled) -> {
			handled.getResponse().setStatusCode(HttpStatusCode.valueOf(status));
			handled.getResponse().getHeaders().set(ownHeader, "the handler's");
			return handled.getResponse().setComplete();
		}).block();
		return exchange.getResponse().getHeaders().toSingleValueMap();
	}

}
