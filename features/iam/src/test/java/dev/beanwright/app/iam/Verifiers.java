package dev.beanwright.app.iam;

import java.time.Duration;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.reactive.ReactiveOAuth2ResourceServerAutoConfiguration;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.security.authentication.BadCredentialsException;
import reactor.core.publisher.Flux;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.TokenVerifier;
import dev.beanwright.app.support.MovableClock;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

/**
 * This package alone, with Boot's resource server, for tests that need no route.
 */
final class Verifiers implements AutoCloseable {

	static final String JWT = "spring.security.oauth2.resourceserver.jwt.";

	static final String OPAQUE = IntrospectionEndpoint.BOOTS_PREFIX;

	private final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();

	Verifiers(String... settings) {
		TestPropertyValues.of("iam.timeout=1m").and(settings).applyTo(this.context);
		this.context.registerBean(MovableClock.class);
		this.context.register(IamOnly.class);
		this.context.refresh();
	}

	Caller verify(String token) {
		return Flux.fromStream(this.context.getBeanProvider(TokenVerifier.class).orderedStream())
			.concatMap((verifier) -> verifier.verify(token))
			.blockFirst();
	}

	void assertRefused(String token, String reason) {
		assertThatExceptionOfType(BadCredentialsException.class).isThrownBy(() -> verify(token))
			.withMessageContaining(reason);
	}

	void after(Duration time, Runnable action) {
		this.context.getBean(MovableClock.class).after(time, action);
	}

	@Override
	public void close() {
		this.context.close();
	}

	@ComponentScan
	@ConfigurationPropertiesScan
	@ImportAutoConfiguration(ReactiveOAuth2ResourceServerAutoConfiguration.class)
	static class IamOnly {

	}

}
