package dev.beanwright.app.iam;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.diagnostics.FailureAnalyzedException;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

import dev.beanwright.infra.common.HttpUrls;

/**
 * Where tokens are introspected, and as whom, by whichever names the settings use.
 */
@Component
@ConditionalOnIntrospection
class IntrospectionEndpoint {

	static final String BOOTS_PREFIX = "spring.security.oauth2.resourceserver.opaquetoken.";

	private static final Logger logger = LoggerFactory.getLogger(IntrospectionEndpoint.class);

	private final String url;

	private final String clientId;

	private final String clientSecret;

	IntrospectionEndpoint(@Nullable IntrospectionProperties own, OAuth2ResourceServerProperties boot) {
		OAuth2ResourceServerProperties.Opaquetoken opaque = boot.getOpaquetoken();
		if (own != null && opaque.getIntrospectionUri() != null) {
			logger.warn("{}* is ignored, because {} is set", BOOTS_PREFIX, IntrospectionProperties.URL);
		}
		this.url = (own != null) ? own.url() : required("introspection-uri", opaque.getIntrospectionUri());
		this.clientId = (own != null) ? own.clientId().strip() : required("client-id", opaque.getClientId());
		this.clientSecret = (own != null) ? own.clientSecret().strip()
				: required("client-secret", opaque.getClientSecret());
		if (!HttpUrls.isValid(this.url)) {
			throw new FailureAnalyzedException(BOOTS_PREFIX + "introspection-uri is unusable.",
					"Make it " + HttpUrls.RULE + ".");
		}
	}

	private static String required(String name, @Nullable String value) {
		if (!StringUtils.hasText(value)) {
			throw new FailureAnalyzedException(BOOTS_PREFIX + name + " must be set.",
					"Set introspection-uri, client-id and client-secret together.");
		}
		return value.strip();
	}

	String url() {
		return this.url;
	}

	// RFC 6749, 2.3.1: both parts are form-encoded before they are joined.
	void addCredentials(HttpHeaders headers) {
		headers.setBasicAuth(URLEncoder.encode(this.clientId, StandardCharsets.UTF_8),
				URLEncoder.encode(this.clientSecret, StandardCharsets.UTF_8));
	}

}
