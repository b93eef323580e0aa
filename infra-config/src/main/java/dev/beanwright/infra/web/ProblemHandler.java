package dev.beanwright.infra.web;

import java.net.URI;

import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.slf4j.event.Level;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.ErrorResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.DisconnectedClientHelper;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes every failure of a request, from a filter or a controller, as a problem.
 */
final class ProblemHandler implements ErrorWebExceptionHandler {

	private static final Logger logger = LoggerFactory.getLogger(ProblemHandler.class);

	private static final ContextSnapshotFactory CONTEXT = ContextSnapshotFactory.builder().build();

	// Apart, so that a flood of wrong tokens cannot hide an outage.
	private final RefusalLog outages = new RefusalLog(logger, Level.WARN);

	private final RefusalLog refusals = new RefusalLog(logger, Level.INFO);

	private final JsonMapper json;

	ProblemHandler(JsonMapper json) {
		this.json = json;
	}

	@Override
	public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
		if (exchange.getResponse().isCommitted()) {
			// Too late for a status. The connection is cut, so a part cannot pass for the
			// whole.
			return Mono.error(failure);
		}
		return Mono.deferContextual((context) -> {
			// Restoring the request's context puts its trace id into the MDC.
			try (ContextSnapshot.Scope ignored = CONTEXT.setThreadLocalsFrom(context)) {
				ErrorResponse error = Failures.explain(failure, exchange.getRequest().getHeaders());
				if (error.getStatusCode().isSameCodeAs(HttpStatus.INTERNAL_SERVER_ERROR)
						&& DisconnectedClientHelper.isClientDisconnectedException(failure)) {
					// The client has hung up: nothing failed here, and nobody is
					// listening.
					exchange.getResponse().setStatusCode(HttpStatus.BAD_REQUEST);
					return Mono.empty();
				}
				log(exchange, error);
				return write(exchange, error, MDC.get("traceId"));
			}
		});
	}

	private void log(ServerWebExchange exchange, ErrorResponse error) {
		if (!(error instanceof Throwable thrown) || thrown.getCause() == null) {
			return;
		}
		// The raw path is percent-encoded, so it cannot forge a log line.
		String request = exchange.getRequest().getMethod() + " " + exchange.getRequest().getURI().getRawPath();
		if (error.getStatusCode().isSameCodeAs(HttpStatus.SERVICE_UNAVAILABLE)) {
			this.outages.write(request, NestedExceptionUtils.getMostSpecificCause(thrown).toString());
		}
		else if (error.getStatusCode().is5xxServerError()) {
			logger.error("{} failed", request, thrown.getCause());
		}
		else if (error instanceof Problem) {
			this.refusals.write(request, String.valueOf(thrown.getCause().getMessage()));
		}
	}

	private Mono<Void> write(ServerWebExchange exchange, ErrorResponse error, @Nullable String traceId) {
		ProblemDetail problem = error.getBody();
		problem.setInstance(URI.create(exchange.getRequest().getURI().getRawPath().replaceFirst("^/+", "/")));
		if (traceId != null) {
			problem.setProperty("traceId", traceId);
		}
		ServerHttpResponse response = exchange.getResponse();
		response.setStatusCode(error.getStatusCode());
		response.getHeaders().clearContentHeaders();
		response.getHeaders().putAll(error.getHeaders());
		response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
		return response.writeWith(Mono.just(response.bufferFactory().wrap(this.json.writeValueAsBytes(problem))));
	}

}
