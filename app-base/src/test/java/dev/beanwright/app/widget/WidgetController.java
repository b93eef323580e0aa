package dev.beanwright.app.widget;

import java.net.URI;
import java.util.List;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

import dev.beanwright.app.security.Caller;
import dev.beanwright.app.widget.Widget.Part;
import dev.beanwright.infra.idempotency.Idempotency;
import dev.beanwright.infra.idempotency.IdempotencyKey;
import dev.beanwright.infra.web.Page;

@RestController
@RequestMapping(path = "/api/widgets", produces = MediaType.APPLICATION_JSON_VALUE)
class WidgetController {

	private final WidgetService widgets;

	private final Idempotency idempotency;

	WidgetController(WidgetService widgets, Idempotency idempotency) {
		this.widgets = widgets;
		this.idempotency = idempotency;
	}

	@PostMapping
	@ResponseStatus(HttpStatus.CREATED)
	ResponseEntity<Widget> create(Caller caller, @Valid @RequestBody NewWidget body,
			@RequestHeader(name = IdempotencyKey.HEADER, required = false) String key, ServerHttpRequest request) {
		Widget widget = this.idempotency.once(caller.id(), key, body, Widget.class,
				() -> this.widgets.create(caller.id(), body.name(), body.parts()));
		return ResponseEntity.created(URI.create(request.getPath() + "/" + widget.id())).body(widget);
	}

	@GetMapping
	Page<Widget> list(@AuthenticationPrincipal Caller caller, @RequestParam(required = false) String cursor,
			@RequestParam(defaultValue = "50") int limit) {
		return Page.newestFirst(cursor, limit, (before, rows) -> this.widgets.list(caller.id(), before, rows),
				Widget::id);
	}

	@GetMapping("/{id}")
	Widget get(@PathVariable @Positive long id) {
		return this.widgets.get(id);
	}

	@PutMapping("/{id}")
	@PreAuthorize("#widget.owner == authentication.name")
	Widget replace(@PathVariable long id, @RequestBody Widget widget) {
		return this.widgets.save(widget);
	}

	@DeleteMapping("/{id}")
	@ResponseStatus(HttpStatus.NO_CONTENT)
	void delete(@PathVariable long id) {
		this.widgets.delete(id);
	}

	@GetMapping("/reactive")
	@PreAuthorize("hasRole('WAREHOUSE')")
	Mono<List<String>> reactive() {
		return Mono.just(List.of("let in"));
	}

	@GetMapping("/paid")
	void paid() {
		throw new PaymentNeeded();
	}

	@GetMapping("/type")
	MediaType type() {
		return MediaType.parseMediaType("no type");
	}

	record NewWidget(@NotBlank String name, @NotNull List<@Valid Part> parts) {
	}

	@ResponseStatus(code = HttpStatus.PAYMENT_REQUIRED, reason = "Pay first.")
	static final class PaymentNeeded extends RuntimeException {

	}

}
