package dev.beanwright.app.greeting.export;

import java.util.Locale;
import java.util.Map;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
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
	@ApiResponse(responseCode = "200", description = "A file with one line for each of the caller's greetings",
			content = { @Content(mediaType = "text/csv", schema = @Schema(type = "string", format = "binary")),
					@Content(mediaType = "application/jsonl", schema = @Schema(type = "string", format = "binary")) })
	Mono<ResponseEntity<Flux<String>>> exportGreetings(@AuthenticationPrincipal Caller caller,
			@RequestParam(name = "format", defaultValue = CsvFormat.NAME) @Schema(
					allowableValues = { CsvFormat.NAME, JsonLinesFormat.NAME }) String requested) {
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
