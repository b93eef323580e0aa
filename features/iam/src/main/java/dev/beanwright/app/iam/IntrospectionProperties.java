package dev.beanwright.app.iam;

import java.net.URL;

import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.NestedConfigurationProperty;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

import dev.beanwright.infra.common.HttpUrls;

/**
 * Settings of the identity server that is asked about tokens, in place of Boot's
 * {@code opaquetoken.*}.
 *
 * @param services where the server is.
 * @param clientId id with which this application asks about tokens.
 * @param clientSecret secret that goes with the client id.
 * @param introspectionPath path of the RFC 7662 endpoint, below the base URL.
 */
@ConditionalOnProperty(IntrospectionProperties.URL)
@ConfigurationProperties("iam")
record IntrospectionProperties(@NestedConfigurationProperty Services services, @DefaultValue("") String clientId,
		@DefaultValue("") String clientSecret, @DefaultValue("/oauth2/introspect") String introspectionPath) {

	static final String URL = "iam.services.base.url";

	// Not Bean Validation, whose report prints the value that it rejects.
	IntrospectionProperties {
		Assert.isTrue(HttpUrls.isValid(services.base().url()), URL + " must be " + HttpUrls.RULE);
		Assert.hasText(clientId, "iam.client-id must be set");
		Assert.hasText(clientSecret, "iam.client-secret must be set");
		Assert.isTrue(introspectionPath.matches("/[\\w./~-]*"), "iam.introspection-path must be a path from '/'");
	}

	String url() {
		return StringUtils.trimTrailingCharacter(this.services.base().url(), '/') + this.introspectionPath;
	}

	@Override
	public String toString() {
		return "IntrospectionProperties[clientId=" + this.clientId + "]";
	}

	record Services(@NestedConfigurationProperty Base base) {
	}

	/**
	 * The server's address.
	 *
	 * @param url base URL of the identity server. Unset: no token is introspected.
	 */
	record Base(String url) {
	}

}
