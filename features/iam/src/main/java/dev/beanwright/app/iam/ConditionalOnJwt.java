package dev.beanwright.app.iam;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.ConditionalOnIssuerLocationJwtDecoder;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.ConditionalOnJwkSetUriJwtDecoder;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.ConditionalOnPublicKeyJwtDecoder;
import org.springframework.context.annotation.Conditional;

/**
 * Keeps a bean out unless Boot has been given a source of keys for JWTs.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnJwt.AnyKeySource.class)
@interface ConditionalOnJwt {

	// Not @ConditionalOnBean: the scan comes before Boot defines its decoder.
	final class AnyKeySource extends AnyNestedCondition {

		AnyKeySource() {
			super(ConfigurationPhase.PARSE_CONFIGURATION);
		}

		@ConditionalOnIssuerLocationJwtDecoder
		static final class Issuer {

		}

		@ConditionalOnJwkSetUriJwtDecoder
		static final class KeySet {

		}

		@ConditionalOnPublicKeyJwtDecoder
		static final class PublicKey {

		}

	}

}
