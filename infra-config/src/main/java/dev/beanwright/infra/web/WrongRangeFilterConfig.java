package dev.beanwright.infra.web;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/**
 * Answers a range that a static file does not have with a problem. WebFlux would announce
 * the whole file's length and send nothing, which leaves the client waiting.
 */
@Configuration(proxyBeanMethods = false)
class WrongRangeFilterConfig {

	@Bean
	public WebFilter wrongRangeFilter() {
		return (exchange, chain) -> chain.filter(exchange.getRequest().getHeaders().containsHeader(HttpHeaders.RANGE)
				? exchange.mutate().response(new RangeResponse(exchange.getResponse())).build() : exchange);
	}

	private static final class RangeResponse extends ServerHttpResponseDecorator {

		private RangeResponse(ServerHttpResponse response) {
			super(response);
		}

		@Override
		public Mono<Void> setComplete() {
			HttpStatus refusal = HttpStatus.REQUESTED_RANGE_NOT_SATISFIABLE;
			return refusal.equals(getStatusCode())
					? Mono.error(new Problem(refusal, "'Range' is malformed, or lies beyond the end of the file."))
					: super.setComplete();
		}

	}

}
