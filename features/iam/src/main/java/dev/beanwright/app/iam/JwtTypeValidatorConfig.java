package dev.beanwright.app.iam;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;

/**
 * Adds the type that RFC 9068 gives access tokens to those that the decoder accepts.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnJwt
class JwtTypeValidatorConfig {

	@Bean
	public JwtTypeValidator jwtTypeValidator() {
		JwtTypeValidator validator = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
		validator.setAllowEmpty(true);
		return validator;
	}

}
