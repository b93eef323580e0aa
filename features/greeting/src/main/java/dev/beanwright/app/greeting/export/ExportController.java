package dev.beanwright.app.greeting.export;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpResponse;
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

	private final ExportLimit limit;

	ExportController(Map<String, ExportFormat> formats, History history, ExportLimit limit) {
		this.formats = formats;
		this.history = history;
		this.limit = limit;
	}

	@GetMapping("/api/greetings/export")
	@ApiResponse(responseCode = "200", description = "A file with one line for each of the caller's greetings",
			content = { @Content(mediaType = "text/csv", schema = @Schema(type = "string", format = "binary")),
					@Content(mediaType = "application/jsonl", schema = @Schema(type = "string", format = "binary")) })
	@ApiResponse(responseCode = "429", description = "Too many of the caller's exports are under way")
	Mono<Void> exportGreetings(Caller caller, ServerHttpResponse response,
			@RequestParam(name = "format", defaultValue = CsvFormat.NAME) @Schema(
					allowableValues = { CsvFormat.NAME, JsonLinesFormat.NAME }) String requested) {
		String name = requested.toLowerCase(Locale.ROOT);
		ExportFormat format = this.formats.get(name);
		if (format == null) {
			throw Problem.badRequest("'format' must be one of " + this.formats.keySet() + ".");
		}
		// It is written here, and not returned, so that the limit learns when it has
		// ended.
		return this.limit.within(caller.id(), this.history.open(caller.id()).flatMap((greetings) -> {
			response.getHeaders().setContentType(format.mediaType());
			response.getHeaders()
				.set(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"greetings." + name + "\"");
			Flux<String> lines = greetings.map(GreetingView::of).map(format::line).startWith(format.header());
			return response
				.writeWith(lines.map((line) -> response.bufferFactory().wrap(line.getBytes(StandardCharsets.UTF_8))));
		}));
	}

}
