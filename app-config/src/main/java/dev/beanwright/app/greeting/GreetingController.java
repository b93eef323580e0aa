package dev.beanwright.app.greeting;

import java.net.URI;
import java.util.List;
import java.util.UUID;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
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

	private final Channels channels;

	private final BlockingPool jdbc;

	GreetingController(GreetingService greetings, Channels channels,
			@Qualifier(EnableBlockingPools.JDBC) BlockingPool jdbc) {
		this.greetings = greetings;
		this.channels = channels;
		this.jdbc = jdbc;
	}

	@PostMapping(path = "/greetings", consumes = MediaType.APPLICATION_JSON_VALUE)
	@ResponseStatus(HttpStatus.CREATED)
	Mono<ResponseEntity<GreetingView>> createGreeting(@AuthenticationPrincipal Caller caller,
			@RequestBody NewGreeting body,
			@RequestHeader(name = "Idempotency-Key", required = false) @Nullable String idempotencyKey) {
		// A JDBC transaction belongs to one thread, so the whole call moves off the event
		// loop.
		return this.jdbc.call(() -> this.greetings.create(caller, body.name(), body.channel(), idempotencyKey))
			.map((greeting) -> ResponseEntity.created(URI.create("/api/greetings/" + greeting.id()))
				.body(GreetingView.of(greeting)));
	}

	@GetMapping("/greetings/{id}")
	Mono<GreetingView> getGreeting(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
		return this.jdbc.call(() -> GreetingView.of(this.greetings.get(caller, id)));
	}

	@GetMapping("/greetings")
	Mono<Page<GreetingView>> listGreetings(@AuthenticationPrincipal Caller caller,
			@RequestParam(required = false) @Nullable String cursor, @RequestParam(defaultValue = "50") int limit) {
		return this.jdbc.call(() -> this.greetings.list(caller, cursor, limit).map(GreetingView::of));
	}

	@PostMapping("/greetings/{id}/retry")
	@ResponseStatus(HttpStatus.ACCEPTED)
	Mono<GreetingView> retryGreeting(@AuthenticationPrincipal Caller caller, @PathVariable UUID id) {
		return this.jdbc.call(() -> GreetingView.of(this.greetings.retry(caller, id)));
	}

	@GetMapping("/channels")
	List<String> listChannels() {
		return this.channels.names();
	}

	record NewGreeting(@Nullable String name, @Nullable String channel) {
	}

}
