package dev.beanwright.app.iam;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSecurityContextJWKSet;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.ConditionalOnIssuerLocationJwtDecoder;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.ConditionalOnJwkSetUriJwtDecoder;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusReactiveJwtDecoder;
import org.springframework.security.oauth2.jwt.ReactiveJwtDecoder;
import org.springframework.util.StringUtils;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.infra.common.WebClientBuilderConfig;

/**
 * Spring Security's decoder, set up from Boot's settings, with keys that expire. The
 * audience is left to {@link OutsideCallers}, which knows where each server puts it.
 */
@Configuration(proxyBeanMethods = false)
@Conditional(JwtDecoderConfig.KeysOnAServer.class)
@Import(WebClientBuilderConfig.class)
class JwtDecoderConfig {

	private static final String ALGORITHMS = "spring.security.oauth2.resourceserver.jwt.jws-algorithms";

	// Boot's decoder backs off from this one, which gives way to the application's own.
	@Bean
	@Fallback
	public ReactiveJwtDecoder jwtDecoder(SigningKeys signingKeys, OAuth2ResourceServerProperties boot,
			List<OAuth2TokenValidator<Jwt>> validators, Environment environment) {
		Set<JWSAlgorithm> algorithms = algorithms(boot.getJwt(), environment);
		NimbusReactiveJwtDecoder decoder = NimbusReactiveJwtDecoder
			.withJwkSource((jwt) -> signingKeys.forKeyId(jwt.getHeader().getKeyID()).flatMapIterable(JWKSet::getKeys))
			.jwtProcessorCustomizer((processor) -> processor
				.setJWSKeySelector(new JWSVerificationKeySelector<>(algorithms, new JWKSecurityContextJWKSet())))
			.build();
		List<OAuth2TokenValidator<Jwt>> all = new ArrayList<>(validators);
		String issuer = boot.getJwt().getIssuerUri();
		if (StringUtils.hasText(issuer)) {
			all.add(new JwtIssuerValidator(issuer));
		}
		decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(all));
		return decoder;
	}

	@Bean
	public SigningKeys signingKeys(KeyServer keyServer, IamProperties iam, Clock clock) {
		return new SigningKeys(keyServer::fetch, iam.keysMaxAge(), clock);
	}

	@Bean
	public KeyServer keyServer(WebClient.Builder builder, OAuth2ResourceServerProperties boot, IamProperties iam) {
		// Unobserved, it passes on no caller's tracing headers.
		return new KeyServer(builder.observationRegistry(ObservationRegistry.NOOP).build(), boot.getJwt(),
				iam.timeout());
	}

	// As in Boot, an issuer's keys decide by default. A key that names its algorithm
	// serves no other.
	private static Set<JWSAlgorithm> algorithms(OAuth2ResourceServerProperties.Jwt boot, Environment environment) {
		boolean chosen = StringUtils.hasText(boot.getJwkSetUri())
				|| Binder.get(environment).bind(ALGORITHMS, Bindable.listOf(String.class)).isBound();
		Stream<SignatureAlgorithm> algorithms = chosen
				? boot.getJwsAlgorithms().stream().map(JwtDecoderConfig::algorithm)
				: Stream.of(SignatureAlgorithm.values());
		return algorithms.map((algorithm) -> JWSAlgorithm.parse(algorithm.getName())).collect(Collectors.toSet());
	}

	private static SignatureAlgorithm algorithm(String name) {
		return Optional.ofNullable(SignatureAlgorithm.from(name))
			.orElseThrow(() -> new InvalidConfigurationPropertyValueException(ALGORITHMS, name,
					"It must be one of " + List.of(SignatureAlgorithm.values())));
	}

	static final class KeysOnAServer extends AnyNestedCondition {

		KeysOnAServer() {
			super(ConfigurationPhase.PARSE_CONFIGURATION);
		}

		@ConditionalOnIssuerLocationJwtDecoder
		static final class Issuer {

		}

		@ConditionalOnJwkSetUriJwtDecoder
		static final class KeySet {

		}

	}

}
