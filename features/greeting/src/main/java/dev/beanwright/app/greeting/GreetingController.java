package dev.beanwright.app.greeting;

import java.net.URI;
import java.util.List;
import java.util.UUID;

import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.Schema.RequiredMode;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.pool.BlockingPool;
import dev.beanwright.infra.pool.EnableBlockingPools;
import dev.beanwright.infra.web.Page;

@RestController
@RequestMapping(path = "/api", produces = MediaType.APPLICATION_JSON_VALUE)
class GreetingController {

	private final GreetingService greetings;

	private final GreetingPages pages;

	private final Channels channels;

	private final BlockingPool jdbc;

	GreetingController(GreetingService greetings, GreetingPages pages, Channels channels,
			@Qualifier(EnableBlockingPools.JDBC) BlockingPool jdbc) {
		this.greetings = greetings;
		this.pages = pages;
		this.channels = channels;
		this.jdbc = jdbc;
	}

	@PostMapping(path = "/greetings", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.CREATED)
	@ApiResponse(responseCode = "422", description = "The Idempotency-Key was used with another body")
	Mono<ResponseEntity<GreetingView>> createGreeting(@AuthenticationPrincipal Caller caller,
			@RequestBody NewGreeting body,
			@RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey,
			ServerHttpRequest request) {
		IdempotencyKey key = (idempotencyKey != null) ? IdempotencyKey.parse(idempotencyKey) : null;
		String collection = request.getPath().contextPath() + "/api/greetings/";
		// A JDBC transaction belongs to one thread, so the whole call moves off the event
		// loop.
		return this.jdbc.call(() -> this.greetings.create(caller, body.name(), body.channel(), key))
			.map((greeting) -> ResponseEntity.created(URI.create(collection + greeting.id()))
				.body(GreetingView.of(greeting)));
	}

	@GetMapping("/greetings/{id}")
	Mono<GreetingView> getGreeting(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
		return this.jdbc.call(() -> GreetingView.of(this.greetings.get(caller, id)));
	}

	@GetMapping("/greetings")
	Mono<Page<GreetingView>> listGreetings(@AuthenticationPrincipal Caller caller,
			@RequestParam(required = false) @Nullable String cursor,
			@RequestParam(defaultValue = "50") @Schema(minimum = "1", maximum = "" + Page.MAX_LIMIT) int limit,
			@RequestParam(required = false) @Schema(implementation = Greeting.Status.class) @Nullable String status,
			@RequestParam(required = false) @Nullable String channel) {
		return this.jdbc.call(() -> this.pages.list(caller, status, channel, cursor, limit).map(GreetingView::of));
	}

	@DeleteMapping("/greetings/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	Mono<Void> deleteGreeting(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
		return this.jdbc.run(() -> this.greetings.delete(caller, id));
	}

	@PostMapping("/greetings/{id}/retry")
	@ResponseStatus(HttpStatus.ACCEPTED)
	@ApiResponse(responseCode = "409",
			description = "It has not failed, its channel is gone, or an attempt is under way")
	Mono<GreetingView> retryGreeting(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
		return this.jdbc.call(() -> GreetingView.of(this.greetings.retry(caller, id)));
	}

	@GetMapping("/channels")
	List<String> listChannels() {
		return this.channels.names();
	}

	record NewGreeting(@Schema(requiredMode = RequiredMode.REQUIRED,
			description = "1 to 200 characters after trimming, on one line", example = "World") @Nullable String name,
			@Schema(description = "One of /api/channels. Left out: the default channel",
					example = "stdout") @Nullable String channel) {
	}

}
