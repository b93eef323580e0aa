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
 * @param rolesClaim claim, or dotted path to one, whose values become roles. Unset: none.
 * @param adminRole value of the roles claim that makes an admin. Unset: none does.
 * @param keysMaxAge time after which the signing keys are fetched again.
 * @param timeout time after which the identity server counts as unreachable.
 */
@ConfigurationProperties("iam")
record IamProperties(@DefaultValue("") String audience, @DefaultValue("") String requiredScope,
		@DefaultValue("") String rolesClaim, @DefaultValue("") String adminRole,
		@DefaultValue("5m") Duration keysMaxAge, @DefaultValue("3s") Duration timeout) {

	IamProperties {
		audience = audience.strip();
		requiredScope = requiredScope.strip();
		rolesClaim = rolesClaim.strip();
		adminRole = adminRole.strip();
		Assert.isTrue(adminRole.isEmpty() || !rolesClaim.isEmpty(), "iam.admin-role needs iam.roles-claim");
		Assert.isTrue(keysMaxAge.toMillis() > 0, "iam.keys-max-age must be positive");
		Assert.isTrue(timeout.toMillis() > 0, "iam.timeout must be positive");
	}

}
