package dev.beanwright.infra.web;

import java.util.regex.Pattern;

import org.springframework.boot.reactor.netty.NettyRouteProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import reactor.core.publisher.Mono;

/**
 * Answers an address that is no valid URI with a problem. WebFlux would send an empty 400
 * before any filter or exception handler sees the request.
 */
@Configuration(proxyBeanMethods = false)
class MalformedAddressConfig {

	private static final Pattern MALFORMED = Pattern.compile("%(?!\\p{XDigit}{2})|^[^?]*[\"<>\\[\\\\\\]^`{|}]");

	private static final String PROBLEM = """
			{"status":400,"title":"Bad Request","detail":"The address is not correctly percent-encoded."}""";

	@Bean
	public NettyRouteProvider malformedAddressRoute() {
		return (routes) -> routes.route((request) -> MALFORMED.matcher(request.uri()).find(),
				(request, response) -> response.status(HttpStatus.BAD_REQUEST.value())
					.header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_PROBLEM_JSON_VALUE)
					.sendString(Mono.just(PROBLEM)));
	}

}
