package dev.beanwright.app.iam;

import java.net.URI;
import java.time.Duration;
import java.util.Objects;

import com.nimbusds.jose.jwk.JWKSet;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.util.StringUtils;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/**
 * Fetches the identity server's signing keys, from {@code jwk-set-uri} or from where the
 * metadata of {@code issuer-uri} points.
 */
final class KeyServer {

	private static final String OPENID = "/.well-known/openid-configuration";

	private static final String OAUTH = "/.well-known/oauth-authorization-server";

	private final WebClient client;

	private final Mono<String> keySetUri;

	private final Duration timeout;

	KeyServer(WebClient client, OAuth2ResourceServerProperties.Jwt boot, Duration timeout) {
		this.client = client;
		this.keySetUri = StringUtils.hasText(boot.getJwkSetUri()) ? Mono.just(boot.getJwkSetUri())
				: discover(Objects.requireNonNull(boot.getIssuerUri())).cacheInvalidateIf((uri) -> false);
		this.timeout = timeout;
	}

	Mono<JWKSet> fetch() {
		return this.keySetUri.flatMap((uri) -> get(URI.create(uri), String.class))
			.flatMap((json) -> Mono.fromCallable(() -> JWKSet.parse(json)))
			.single();
	}

	// The three places that Spring Security tries: one of OpenID Connect, two of RFC
	// 8414.
	private Mono<String> discover(String issuer) {
		URI base = URI.create(StringUtils.trimTrailingCharacter(issuer, '/'));
		String path = base.getRawPath();
		return Flux.just(path + OPENID, OPENID + path, OAUTH + path)
			.concatMap((place) -> get(base.resolve(place), JsonNode.class).onErrorComplete(KeyServer::isClientError))
			.next()
			.filter((metadata) -> issuer.equals(metadata.path("issuer").asString("")))
			.map((metadata) -> metadata.required("jwks_uri").asString())
			.switchIfEmpty(Mono.error(() -> new IllegalStateException("No metadata names the issuer " + issuer)));
	}

	private <T> Mono<T> get(URI uri, Class<T> type) {
		return this.client.get().uri(uri).retrieve().bodyToMono(type).timeout(this.timeout);
	}

	private static boolean isClientError(Throwable failure) {
		return failure instanceof WebClientResponseException answer && answer.getStatusCode().is4xxClientError();
	}

}
