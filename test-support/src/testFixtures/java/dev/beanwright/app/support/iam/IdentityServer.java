package dev.beanwright.app.support.iam;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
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
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.authorization.client.InMemoryRegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClient;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.settings.AuthorizationServerSettings;
import org.springframework.security.oauth2.server.authorization.settings.ClientSettings;
import org.springframework.security.oauth2.server.authorization.settings.OAuth2TokenFormat;
import org.springframework.security.oauth2.server.authorization.settings.TokenSettings;
import org.springframework.security.oauth2.server.authorization.token.JwtEncodingContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenClaimsContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenCustomizer;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.session.DisableEncodeUrlFilter;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Scratch;

/**
 * Spring Authorization Server on loopback, with the users {@code ann} and {@code bob}. A
 * token's audience is the id of the client that got it.
 */
public final class IdentityServer implements AutoCloseable {

	// Characters that survive only if the client form-encodes them.
	public static final String SECRET = "a+b c%d:" + UUID.randomUUID();

	public static final String REDIRECT = "http://127.0.0.1/signed-in";

	private final int port;

	private final ConfigurableApplicationContext context;

	public IdentityServer() {
		this(Scratch.port());
	}

	public IdentityServer(int port) {
		this.port = port;
		this.context = new SpringApplication(ServerConfig.class).run("--spring.config.name=identity",
				"--spring.main.web-application-type=servlet", "--spring.main.banner-mode=off",
				"--server.address=127.0.0.1", "--server.port=" + port);
	}

	public String url() {
		return "http://127.0.0.1:" + this.port;
	}

	public OAuthClient client(String id) {
		return new OAuthClient(Api.onPort(this.port), id);
	}

	/**
	 * Replaces the signing key, and withdraws the old one.
	 */
	public void rotateKey() {
		this.context.getBean(ServerConfig.class).key = newKey();
	}

	public static RSAKey newKey() {
		try {
			return new RSAKeyGenerator(2048).keyIDFromThumbprint(true).generate();
		}
		catch (JOSEException ex) {
			throw new IllegalStateException(ex);
		}
	}

	/**
	 * Returns the names of the headers of the latest request.
	 */
	public List<String> latestHeaders() {
		return this.context.getBean(ServerConfig.class).latestHeaders;
	}

	public void halt() {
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

		private static final PasswordEncoder ENCODER = new BCryptPasswordEncoder(4);

		private volatile List<String> latestHeaders;

		private volatile RSAKey key = newKey();

		@Bean
		SecurityFilterChain securityFilterChain(HttpSecurity http) {
			return http
				.oauth2AuthorizationServer((server) -> server.oidc(Customizer.withDefaults())
					.deviceAuthorizationEndpoint(Customizer.withDefaults()))
				.httpBasic((basic) -> basic.securityContextRepository(new HttpSessionSecurityContextRepository()))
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
		public UserDetailsService users() {
			User.UserBuilder user = User.builder().password(ENCODER.encode(Api.PASSWORD)).roles("USER");
			return new InMemoryUserDetailsManager(user.username("ann").build(), user.username("bob").build());
		}

		@Bean
		public RegisteredClientRepository clients() {
			Duration hour = Duration.ofHours(1);
			return new InMemoryRegisteredClientRepository(client("service", hour), client("admin", hour),
					client("brief", Duration.ofSeconds(1)), client("jwt", hour), client("jwt-other", hour),
					client("jwt-typed", hour), client("jwt-expired", hour), client("jwt-certificate", hour));
		}

		@Bean
		public JWKSource<SecurityContext> keys() {
			return (selector, context) -> selector.select(new JWKSet(this.key));
		}

		@Bean
		public JwtDecoder jwtDecoder(JWKSource<SecurityContext> keys) {
			return NimbusJwtDecoder.withJwkSource(keys).build();
		}

		@Bean
		public OAuth2TokenCustomizer<JwtEncodingContext> jwtVariants() {
			return (token) -> {
				token.getClaims().claim("roles", rolesOf(token));
				// Further back than the minute that Spring Security allows for clocks.
				Instant earlier = Instant.now().minusSeconds(120);
				switch (token.getRegisteredClient().getClientId()) {
					case "jwt-typed" -> token.getJwsHeader().type("at+jwt");
					case "jwt-expired" -> token.getClaims().issuedAt(earlier.minusSeconds(1)).expiresAt(earlier);
					case "jwt-certificate" -> token.getClaims().claim("cnf", Map.of("x5t#S256", "thumbprint"));
					default -> token.getJwsHeader().type("JWT");
				}
			};
		}

		@Bean
		public OAuth2TokenCustomizer<OAuth2TokenClaimsContext> opaqueRoles() {
			return (token) -> token.getClaims().claim("roles", rolesOf(token));
		}

		private static String rolesOf(OAuth2TokenContext token) {
			return token.getPrincipal().getName().equals("ann") ? "WAREHOUSE" : "boss";
		}

		@Bean
		public PasswordEncoder passwordEncoder() {
			return ENCODER;
		}

		private static RegisteredClient client(String id, Duration tokenLifetime) {
			return RegisteredClient.withId(id)
				.clientId(id)
				.clientSecret(ENCODER.encode(SECRET))
				.authorizationGrantType(AuthorizationGrantType.CLIENT_CREDENTIALS)
				.authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
				.authorizationGrantType(AuthorizationGrantType.REFRESH_TOKEN)
				.authorizationGrantType(AuthorizationGrantType.DEVICE_CODE)
				.redirectUri(REDIRECT)
				.scopes((scopes) -> scopes.addAll(List.of("openid", "hello", "other")))
				.clientSettings(ClientSettings.builder().requireProofKey(false).build())
				.tokenSettings(TokenSettings.builder()
					.accessTokenFormat(
							id.startsWith("jwt") ? OAuth2TokenFormat.SELF_CONTAINED : OAuth2TokenFormat.REFERENCE)
					.accessTokenTimeToLive(tokenLifetime)
					.build())
				.build();
		}

	}

}
