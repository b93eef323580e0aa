package dev.beanwright.app.iam;

import java.time.Duration;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * What is asked of every outside token, whether it is introspected or a JWT.
 *
 * @param audience name that a token must have in "aud". Unset: tokens that were issued
 * for other services are accepted too.
 * @param requiredScope scope that a token must have. Unset: any will do.
 * @param timeout time after which the identity server counts as unreachable.
 */
@ConfigurationProperties("iam")
record IamProperties(@DefaultValue("") String audience, @DefaultValue("") String requiredScope,
		@DefaultValue("3s") Duration timeout) {

	IamProperties {
		audience = audience.strip();
		requiredScope = requiredScope.strip();
		Assert.isTrue(timeout.toMillis() > 0, "iam.timeout must be positive");
	}

}
