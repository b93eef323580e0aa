package dev.beanwright.app.security;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.server.header.ServerHttpHeadersWriter;
import org.springframework.security.web.server.header.StrictTransportSecurityServerHttpHeadersWriter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Writes Spring Security's default headers, and a content policy. Its own twelve writers
 * run as a reactive pipeline, which is a large part of a short request. A test holds the
 * two to the same result.
 */
final class SecurityHeaders implements ServerHttpHeadersWriter {

	private static final String CONTENT_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; "
			+ "frame-ancestors 'none'; object-src 'none'";

	// Swagger UI sets inline styles and draws its icons from data: addresses.
	private static final String SWAGGER_CONTENT_POLICY = CONTENT_POLICY
			+ "; style-src 'self' 'unsafe-inline'; img-src 'self' data:";

	private final ServerHttpHeadersWriter strictTransport = new StrictTransportSecurityServerHttpHeadersWriter();

	@Override
	public Mono<Void> writeHttpHeaders(ServerWebExchange exchange) {
		HttpHeaders headers = exchange.getResponse().getHeaders();
		boolean swagger = exchange.getRequest().getPath().pathWithinApplication().value().startsWith("/swagger-ui/");
		headers.set("Content-Security-Policy", swagger ? SWAGGER_CONTENT_POLICY : CONTENT_POLICY);
		setIfAbsent(headers, "Referrer-Policy", "no-referrer");
		setIfAbsent(headers, "X-Content-Type-Options", "nosniff");
		setIfAbsent(headers, "X-Frame-Options", "DENY");
		setIfAbsent(headers, "X-XSS-Protection", "0");
		if (exchange.getResponse().getStatusCode() != HttpStatus.NOT_MODIFIED && !saysHowToCache(headers)) {
			headers.setCacheControl("no-cache, no-store, max-age=0, must-revalidate");
			headers.setPragma("no-cache");
			headers.set(HttpHeaders.EXPIRES, "0");
		}
		return this.strictTransport.writeHttpHeaders(exchange);
	}

	private static void setIfAbsent(HttpHeaders headers, String name, String value) {
		if (!headers.containsHeader(name)) {
			headers.set(name, value);
		}
	}

	private static boolean saysHowToCache(HttpHeaders headers) {
		return headers.containsHeader(HttpHeaders.CACHE_CONTROL) || headers.containsHeader(HttpHeaders.PRAGMA)
				|| headers.containsHeader(HttpHeaders.EXPIRES);
	}

}
