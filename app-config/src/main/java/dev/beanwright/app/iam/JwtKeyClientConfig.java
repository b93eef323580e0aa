package dev.beanwright.app.iam;

import io.micrometer.observation.ObservationRegistry;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.reactive.JwkSetUriReactiveJwtDecoderBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.infra.common.WebClientBuilderConfig;

/**
 * Gives Boot's JWT decoder this application's HTTP client to fetch keys with.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnJwt
@Import(WebClientBuilderConfig.class)
class JwtKeyClientConfig {

	@Bean
	public JwkSetUriReactiveJwtDecoderBuilderCustomizer jwtKeyClient(WebClient.Builder builder, IamProperties iam) {
		// All requests wait for the decoder's first fetch, so one that hung would never
		// be
		// tried again. Unobserved, it passes on no caller's tracing headers.
		WebClient client = builder.observationRegistry(ObservationRegistry.NOOP)
			.filter((request, next) -> next.exchange(request)
				.timeout(iam.timeout())
				.map((response) -> response.mutate().body((body) -> body.timeout(iam.timeout())).build()))
			.build();
		return (decoder) -> decoder.webClient(client);
	}

}
