package dev.beanwright.app.iam;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.security.autoconfigure.SecurityAutoConfiguration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterAutoConfiguration;
import org.springframework.boot.tomcat.autoconfigure.servlet.TomcatServletWebServerAutoConfiguration;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.server.authorization.client.InMemoryRegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClient;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.settings.AuthorizationServerSettings;
import org.springframework.security.oauth2.server.authorization.settings.OAuth2TokenFormat;
import org.springframework.security.oauth2.server.authorization.settings.TokenSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.session.DisableEncodeUrlFilter;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Scratch;

/**
 * Spring Authorization Server on loopback. Each client gets tokens for itself, so its id
 * is the token's subject.
 */
final class IdentityServer implements AutoCloseable {

	// Characters that survive only if the client form-encodes them.
	static final String SECRET = "a+b c%d:" + UUID.randomUUID();

	private final int port = Scratch.port();

	private final ConfigurableApplicationContext context = new SpringApplication(ServerConfig.class).run(
			"--spring.config.name=identity", "--spring.main.web-application-type=servlet",
			"--spring.main.banner-mode=off", "--server.address=127.0.0.1", "--server.port=" + this.port);

	String url() {
		return "http://127.0.0.1:" + this.port;
	}

	String issue(String client, String scope) {
		return post(client, "/oauth2/token", "grant_type=client_credentials&scope=" + scope).text("access_token");
	}

	void revoke(String client, String token) {
		post(client, "/oauth2/revoke", "token=" + token);
	}

	private Answer post(String client, String path, String form) {
		return Api.onPort(this.port)
			.withPassword(client, URLEncoder.encode(SECRET, StandardCharsets.UTF_8))
			.with("Content-Type", "application/x-www-form-urlencoded")
			.send("POST", path, form)
			.expect(200);
	}

	/**
	 * Returns the names of the headers of the latest request.
	 */
	List<String> latestHeaders() {
		return this.context.getBean(ServerConfig.class).latestHeaders;
	}

	void halt() {
		((WebServerApplicationContext) this.context).getWebServer().stop();
	}

	@Override
	public void close() {
		this.context.close();
	}

	@ImportAutoConfiguration({ TomcatServletWebServerAutoConfiguration.class, DispatcherServletAutoConfiguration.class,
			WebMvcAutoConfiguration.class, SecurityAutoConfiguration.class, SecurityFilterAutoConfiguration.class })
	@EnableWebSecurity
	static class ServerConfig {

		private volatile List<String> latestHeaders;

		@Bean
		public SecurityFilterChain securityFilterChain(HttpSecurity http) {
			return http.oauth2AuthorizationServer(Customizer.withDefaults())
				.addFilterBefore((request, response, chain) -> {
					this.latestHeaders = Collections.list(((HttpServletRequest) request).getHeaderNames());
					chain.doFilter(request, response);
				}, DisableEncodeUrlFilter.class)
				.authorizeHttpRequests((requests) -> requests.anyRequest().authenticated())
				.build();
		}

		@Bean
		public AuthorizationServerSettings authorizationServerSettings() {
			return AuthorizationServerSettings.builder().build();
		}

		@Bean
		public RegisteredClientRepository clients() {
			return new InMemoryRegisteredClientRepository(client("service", Duration.ofHours(1)),
					client("admin", Duration.ofHours(1)), client("brief", Duration.ofSeconds(1)));
		}

		@Bean
		public PasswordEncoder passwordEncoder() {
			return new BCryptPasswordEncoder(4);
		}

		private static RegisteredClient client(String id, Duration tokenLifetime) {
			return RegisteredClient.withId(id)
				.clientId(id)
				.clientSecret(new BCryptPasswordEncoder(4).encode(SECRET))
				.authorizationGrantType(AuthorizationGrantType.CLIENT_CREDENTIALS)
				.scope("hello")
				.scope("other")
				.tokenSettings(TokenSettings.builder()
					.accessTokenFormat(OAuth2TokenFormat.REFERENCE)
					.accessTokenTimeToLive(tokenLifetime)
					.build())
				.build();
		}

	}

}
