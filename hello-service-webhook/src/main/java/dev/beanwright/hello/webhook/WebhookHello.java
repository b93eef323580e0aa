package dev.beanwright.hello.webhook;

import java.math.BigInteger;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeoutException;

import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.reactive.function.BodyExtractors;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.hello.DeliveryException;
import dev.beanwright.hello.Hello;

/**
 * Posts each greeting to one endpoint, in the form of the Standard Webhooks
 * specification. A call blocks until the endpoint answers or the time-out is over.
 */
public final class WebhookHello implements Hello {

	private static final Set<HttpStatusCode> PASSING_CLIENT_ERRORS = Set.of(HttpStatus.REQUEST_TIMEOUT,
			HttpStatus.TOO_EARLY, HttpStatus.TOO_MANY_REQUESTS);

	private final WebClient webClient;

	private final URI url;

	private final @Nullable WebhookSigner signer;

	private final WebhookHeaders fixedHeaders;

	private final AnswerExcerpts excerpts;

	private final Duration timeout;

	private final Clock clock;

	/**
	 * Creates a channel that sends no headers of the operator's.
	 */
	public WebhookHello(WebClient webClient, URI url, @Nullable WebhookSigner signer, Duration timeout, Clock clock) {
		this(webClient, url, signer, WebhookHeaders.NONE, timeout, clock);
	}

	/**
	 * Creates a channel to one endpoint.
	 * @param webClient a client that follows no redirects
	 * @param signer the signer, or null to send no signature
	 * @param timeout the time to wait for an answer's status, connecting included
	 */
	public WebhookHello(WebClient webClient, URI url, @Nullable WebhookSigner signer, WebhookHeaders fixedHeaders,
			Duration timeout, Clock clock) {
		this.webClient = webClient;
		this.url = url;
		this.signer = signer;
		this.fixedHeaders = fixedHeaders;
		this.excerpts = new AnswerExcerpts(url, fixedHeaders,
				Collections.min(List.of(timeout.dividedBy(10), Duration.ofSeconds(1))));
		this.timeout = timeout;
		this.clock = clock;
	}

	@Override
	public void sayHello(String name) {
		sayHello(name, UUID.randomUUID().toString());
	}

	@Override
	public void sayHello(String name, String deliveryId) {
		sayHello(name, deliveryId, this.clock.instant());
	}

	@Override
	public void sayHello(String name, String deliveryId, Instant createdAt) {
		Event event = new Event("greeting.sent", createdAt.toString(), Map.of("name", name));
		byte[] body = JsonMapper.shared().writeValueAsBytes(event);
		this.webClient.post()
			.uri(this.url)
			.contentType(MediaType.APPLICATION_JSON)
			.headers(this.fixedHeaders::addTo)
			.headers((headers) -> identify(headers, deliveryId, body))
			.bodyValue(body)
			.retrieve()
			.onStatus((status) -> true, (answer) -> Mono.empty())
			.toEntityFlux(BodyExtractors.toDataBuffers())
			// The status decides, however long the body takes after it.
			.timeout(this.timeout)
			.flatMap(this::judge)
			.onErrorMap((ex) -> !(ex instanceof DeliveryException), this::noAnswer)
			.block();
	}

	private void identify(HttpHeaders headers, String deliveryId, byte[] body) {
		long timestamp = this.clock.instant().getEpochSecond();
		headers.set("webhook-id", deliveryId);
		headers.set("webhook-timestamp", Long.toString(timestamp));
		if (this.signer != null) {
			headers.set("webhook-signature", this.signer.sign(deliveryId, timestamp, body));
		}
	}

	private Mono<Void> judge(ResponseEntity<Flux<DataBuffer>> answer) {
		// Also after a success: only a connection that has been read can be used again.
		Mono<String> excerpt = this.excerpts.of(answer);
		if (answer.getStatusCode().is2xxSuccessful()) {
			return excerpt.then();
		}
		String answered = "The endpoint answered " + answer.getStatusCode().value() + ".";
		return excerpt.map((text) -> answered + " It said: \"" + text + "\"")
			.defaultIfEmpty(answered)
			.flatMap((reason) -> Mono.error(refusal(answer, reason)));
	}

	private DeliveryException refusal(ResponseEntity<?> answer, String reason) {
		HttpStatusCode status = answer.getStatusCode();
		if (!status.is5xxServerError() && !PASSING_CLIENT_ERRORS.contains(status)) {
			return DeliveryException.permanent(reason);
		}
		Duration delay = retryAfter(answer.getHeaders());
		return status.isSameCodeAs(HttpStatus.TOO_MANY_REQUESTS) ? DeliveryException.throttled(reason, delay)
				: DeliveryException.retryAfter(reason, delay);
	}

	private Duration retryAfter(HttpHeaders headers) {
		String value = headers.getFirst(HttpHeaders.RETRY_AFTER);
		if (value == null) {
			return Duration.ZERO;
		}
		if (value.matches("\\d+")) {
			return Duration.ofSeconds(new BigInteger(value).min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue());
		}
		// The asctime form pads a day with a space, and Spring reads only a zero there.
		HttpHeaders padded = new HttpHeaders();
		padded.set(HttpHeaders.DATE, value.replaceFirst("^(\\w{3} \\w{3}) +(\\d )", "$1 0$2"));
		try {
			return Duration.ofMillis(Math.max(0, padded.getFirstDate(HttpHeaders.DATE) - this.clock.millis()));
		}
		catch (IllegalArgumentException ex) {
			// Neither seconds nor a date: the caller's own back-off applies.
			return Duration.ZERO;
		}
	}

	private DeliveryException noAnswer(Throwable cause) {
		if (cause instanceof TimeoutException) {
			return DeliveryException.temporary("The endpoint did not answer within " + this.timeout.toMillis() + " ms.",
					cause);
		}
		// Only the type is named, as the message may hold the address.
		String type = NestedExceptionUtils.getMostSpecificCause(cause).getClass().getSimpleName();
		return DeliveryException.temporary("The connection to the endpoint failed (" + type + ").", cause);
	}

	private record Event(String type, String timestamp, Map<String, String> data) {
	}

}
