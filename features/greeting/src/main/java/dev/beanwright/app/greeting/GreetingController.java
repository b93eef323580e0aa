package dev.beanwright.app.greeting;

import java.net.URI;
import java.util.List;
import java.util.UUID;

import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.Valid;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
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

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.idempotency.Idempotency;
import dev.beanwright.infra.idempotency.IdempotencyKey;
import dev.beanwright.infra.web.Page;

@RestController
@RequestMapping(path = "/api", produces = MediaType.APPLICATION_JSON_VALUE)
class GreetingController {

	private final GreetingService greetings;

	private final GreetingPages pages;

	private final Channels channels;

	GreetingController(GreetingService greetings, GreetingPages pages, Channels channels) {
		this.greetings = greetings;
		this.pages = pages;
		this.channels = channels;
	}

	@PostMapping(path = "/greetings", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.CREATED)
	ResponseEntity<GreetingView> createGreeting(Caller caller, @Valid @RequestBody NewGreeting body,
			@RequestHeader(name = IdempotencyKey.HEADER, required = false) @Nullable String key,
			ServerHttpRequest request) {
		Greeting greeting = (key != null) ? createOnce(caller, body.trimmed(), IdempotencyKey.parse(key))
				: this.greetings.create(caller, body.trimmed(), null);
		URI location = URI.create(request.getPath().contextPath() + "/api/greetings/" + greeting.id());
		return ResponseEntity.created(location).body(GreetingView.of(greeting));
	}

	// The key is kept in the greeting's row, so it lasts exactly as long as the greeting.
	private Greeting createOnce(Caller caller, NewGreeting body, IdempotencyKey key) {
		return Idempotency.once(() -> this.greetings.findByKey(caller, key),
				(first) -> this.greetings.isRepeat(body, first), () -> this.greetings.create(caller, body, key.bare()));
	}

	@GetMapping("/greetings/{id}")
	GreetingView getGreeting(Caller caller, @PathVariable UUID id) {
		return GreetingView.of(this.greetings.get(caller, id));
	}

	@GetMapping("/greetings")
	Page<GreetingView> listGreetings(Caller caller, @RequestParam(required = false) @Nullable String cursor,
			@RequestParam(defaultValue = "50") @Schema(minimum = "1", maximum = "" + Page.MAX_LIMIT) int limit,
			@RequestParam(required = false) @Schema(implementation = Greeting.Status.class) @Nullable String status,
			@RequestParam(required = false) @Nullable String channel) {
		return Page
			.newestFirst(cursor, limit, (before, rows) -> this.pages.read(caller, status, channel, before, rows),
					Greeting::seq)
			.map(GreetingView::of);
	}

	@DeleteMapping("/greetings/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void deleteGreeting(Caller caller, @PathVariable UUID id) {
		this.greetings.delete(caller, id);
	}

	@PostMapping("/greetings/{id}/retry")
	@ResponseStatus(HttpStatus.ACCEPTED)
	@ApiResponse(responseCode = "409",
			description = "It has not failed, its channel is gone, or an attempt is under way")
	GreetingView retryGreeting(Caller caller, @PathVariable UUID id) {
		return GreetingView.of(this.greetings.retry(caller, id));
	}

	@GetMapping("/channels")
	List<String> listChannels() {
		return this.channels.names();
	}

}
