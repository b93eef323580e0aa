package dev.beanwright.app.greeting.export;

import java.util.Locale;
import java.util.Map;

import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

import dev.beanwright.app.greeting.GreetingView;
import dev.beanwright.app.security.Caller;
import dev.beanwright.infra.web.Problem;

@RestController
class ExportController {

	private final Map<String, ExportFormat> formats;

	private final History history;

	ExportController(Map<String, ExportFormat> formats, History history) {
		this.formats = formats;
		this.history = history;
	}

	@GetMapping("/api/greetings/export")
	Mono<ResponseEntity<Flux<String>>> exportGreetings(@AuthenticationPrincipal Caller caller,
			@RequestParam(name = "format", defaultValue = CsvFormat.NAME) String requested) {
		String name = requested.toLowerCase(Locale.ROOT);
		ExportFormat format = this.formats.get(name);
		if (format == null) {
			throw Problem.badRequest("'format' must be one of " + this.formats.keySet() + ".");
		}
		return this.history.open(caller.id())
			.map((greetings) -> ResponseEntity.ok()
				.contentType(format.mediaType())
				.header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"greetings." + name + "\"")
				.body(greetings.map(GreetingView::of).map(format::line).startWith(format.header())));
	}

}
