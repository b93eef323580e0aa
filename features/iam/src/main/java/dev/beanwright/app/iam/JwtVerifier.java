package dev.beanwright.app.iam;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.ReactiveJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.ReactiveJwtAuthenticationConverter;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.TokenVerifier;

/**
 * Checks signed tokens with the decoder and the converter that come from
 * {@code spring.security.oauth2.resourceserver.jwt.*}.
 */
@Component
@ConditionalOnJwt
@Order(1)
class JwtVerifier implements TokenVerifier {

	private static final Pattern SIGNED = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

	// Checking a signature is the dearest part of a short request, and a client sends one
	// token many times. A withdrawn key is noticed this much later.
	private static final Duration MEMORY = Duration.ofSeconds(2);

	private final Cache<String, Verified> verified = Caffeine.newBuilder()
		.maximumSize(2_000)
		.expireAfterWrite(MEMORY)
		.build();

	private final Clock clock;

	private final ReactiveJwtDecoder decoder;

	private final ReactiveJwtAuthenticationConverter converter;

	private final boolean hasPrincipalClaim;

	private final OutsideCallers callers;

	private final boolean canIntrospect;

	JwtVerifier(ReactiveJwtDecoder decoder, ObjectProvider<ReactiveJwtAuthenticationConverter> converter,
			Optional<IntrospectionVerifier> introspection, OAuth2ResourceServerProperties boot, IamProperties settings,
			Clock clock) {
		this.clock = clock;
		this.decoder = decoder;
		// Boot defines a converter only if the settings name other claims.
		this.converter = converter.getIfAvailable(ReactiveJwtAuthenticationConverter::new);
		this.hasPrincipalClaim = boot.getJwt().getPrincipalClaimName() != null;
		this.callers = new OutsideCallers("JWTs", boot.getJwt().getAudiences(),
				Objects.requireNonNullElse(boot.getJwt().getAuthorityPrefix(), OutsideCallers.SCOPE_PREFIX), settings);
		this.canIntrospect = introspection.isPresent();
	}

	@Override
	public Mono<Caller> verify(String token) {
		Verified recent = this.verified.getIfPresent(token);
		if (recent != null && this.clock.instant().isBefore(recent.until())) {
			return Mono.just(recent.caller());
		}
		if (!SIGNED.matcher(token).matches()) {
			return Mono.empty();
		}
		return this.decoder.decode(token)
			.onErrorResume(this::notDecoded)
			.flatMap((jwt) -> this.converter.convert(jwt).map((holder) -> remember(jwt, toCaller(jwt, holder))));
	}

	private Caller remember(Jwt jwt, Caller caller) {
		Instant until = Collections
			.min(List.of(this.clock.instant().plus(MEMORY), Objects.requireNonNull(jwt.getExpiresAt())));
		this.verified.put(jwt.getTokenValue(), new Verified(caller, until));
		return caller;
	}

	private Caller toCaller(Jwt jwt, Authentication holder) {
		TokenClaims claims = new TokenClaims(jwt.getClaims());
		AccessTokens.requireJwt(claims, String.valueOf(jwt.getHeaders().get("typ")));
		boolean named = this.hasPrincipalClaim || StringUtils.hasLength(holder.getName());
		return this.callers.admit(named ? holder.getName() : claims.subject(), claims,
				AuthorityUtils.authorityListToSet(holder.getAuthorities()));
	}

	private Mono<Jwt> notDecoded(Throwable failure) {
		if (!(failure instanceof BadJwtException)) {
			return Mono.error(OutsideCallers.unreachable(failure));
		}
		// A token that these keys did not sign may be the other server's. One that they
		// did sign gets no second opinion.
		if (this.canIntrospect && !(failure instanceof JwtValidationException)) {
			return Mono.empty();
		}
		return Mono.error(new BadCredentialsException(NestedExceptionUtils.getMostSpecificCause(failure).getMessage()));
	}

	private record Verified(Caller caller, Instant until) {
	}

}
