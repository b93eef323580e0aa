package dev.beanwright.app.greeting.export;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;

import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

import dev.beanwright.app.greeting.GreetingView;

/**
 * RFC 4180 CSV whose cells a spreadsheet will not run.
 */
@Component(CsvFormat.NAME)
class CsvFormat implements ExportFormat {

	static final String NAME = "csv";

	// Also after a semicolon, where a spreadsheet in many locales starts a new cell.
	private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@－＝＋＠])");

	@Override
	public MediaType mediaType() {
		return new MediaType("text", "csv", StandardCharsets.UTF_8);
	}

	@Override
	public String header() {
		return "id,name,channel,status,attempts,createdAt,failureReason\r\n";
	}

	@Override
	public String line(GreetingView greeting) {
		return String.join(",", greeting.id().toString(), text(greeting.name()), text(greeting.channel()),
				greeting.status().name(), Integer.toString(greeting.attempts()), greeting.createdAt().toString(),
				text(Objects.toString(greeting.failureReason(), ""))) + "\r\n";
	}

	private static String text(String value) {
		return '"' + FORMULA_START.matcher(value).replaceAll("$1'").replace("\"", "\"\"") + '"';
	}

}
