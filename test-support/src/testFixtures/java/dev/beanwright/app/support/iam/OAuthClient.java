package dev.beanwright.app.support.iam;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.JwsHeader;
import org.springframework.security.oauth2.jwt.JwtClaimsSet;
import org.springframework.security.oauth2.jwt.JwtEncoderParameters;
import org.springframework.security.oauth2.jwt.NimbusJwtEncoder;
import org.springframework.web.util.UriComponentsBuilder;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Gets tokens from the {@link IdentityServer}, as the client with this id.
 */
public record OAuthClient(Api server, String id) {

	/**
	 * Gets an access token for the client itself, so that its id is the subject.
	 */
	public String tokenForItself(String scope) {
		return post("/oauth2/token", "grant_type=client_credentials&scope=" + scope).text("access_token");
	}

	/**
	 * Runs the authorization-code flow, and returns the access, refresh and ID token.
	 */
	public Answer signIn(String user) {
		return post("/oauth2/token",
				"grant_type=authorization_code&code=" + authorize(user) + "&redirect_uri=" + IdentityServer.REDIRECT);
	}

	/**
	 * Gets one of every kind that the server calls active, but that is no bearer access
	 * token.
	 */
	public Map<String, String> otherKindsOfToken(String user) {
		Answer tokens = signIn(user);
		Answer device = post("/oauth2/device_authorization", "scope=hello");
		return Map.of("refresh token", tokens.text("refresh_token"), "ID token", tokens.text("id_token"),
				"authorization code", authorize(user), "device code", device.text("device_code"), "user code",
				device.text("user_code"), "token bound to a key", tokenBoundToAKey());
	}

	public void revoke(String token) {
		post("/oauth2/revoke", "token=" + token);
	}

	public boolean isActive(String token) {
		return post("/oauth2/introspect", "token=" + token).json().get("active").asBoolean();
	}

	private String authorize(String user) {
		String session = this.server.withPassword(user, Api.PASSWORD).get("/").header("Set-Cookie").split(";")[0];
		String redirect = this.server.with("Cookie", session)
			.get("/oauth2/authorize?response_type=code&scope=openid%20hello&client_id=" + this.id + "&redirect_uri="
					+ IdentityServer.REDIRECT)
			.expect(302)
			.header("Location");
		assertThat(redirect).contains("?code=");
		return UriComponentsBuilder.fromUriString(redirect).build().getQueryParams().getFirst("code");
	}

	// RFC 9449.
	private String tokenBoundToAKey() {
		RSAKey key = IdentityServer.newKey();
		JwsHeader header = JwsHeader.with(SignatureAlgorithm.RS256)
			.type("dpop+jwt")
			.jwk(key.toPublicJWK().toJSONObject())
			.build();
		JwtClaimsSet claims = JwtClaimsSet.builder()
			.id(UUID.randomUUID().toString())
			.issuedAt(Instant.now())
			.claim("htm", "POST")
			.claim("htu", this.server.base() + "/oauth2/token")
			.build();
		String proof = new NimbusJwtEncoder(new ImmutableJWKSet<>(new JWKSet(key)))
			.encode(JwtEncoderParameters.from(header, claims))
			.getTokenValue();
		return new OAuthClient(this.server.with("DPoP", proof), this.id).tokenForItself("hello");
	}

	private Answer post(String path, String form) {
		return this.server.withPassword(this.id, URLEncoder.encode(IdentityServer.SECRET, StandardCharsets.UTF_8))
			.with("Content-Type", "application/x-www-form-urlencoded")
			.send("POST", path, form)
			.expect(200);
	}

}
