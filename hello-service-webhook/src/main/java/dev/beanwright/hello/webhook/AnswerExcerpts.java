package dev.beanwright.hello.webhook;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.util.HtmlUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Quotes the start of a receiver's answer. The quote is logged, and shown to the sender,
 * so it is one short line of plain text, without the address and the headers that error
 * pages like to echo.
 */
final class AnswerExcerpts {

	private static final int BYTES_READ = 4096;

	private static final int MAX_LENGTH = 200;

	// Shorter parts of a secret are words like "hook" and "Bearer".
	private static final int SHORTEST_HIDDEN_PART = 8;

	private static final Pattern MARKUP = Pattern.compile("(?is)<(script|style)\\b.*?(</\\1>|$)|<[^>]*(>|$)");

	private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Z}\\uFFFD]+");

	private final Pattern secrets;

	private final Duration wait;

	AnswerExcerpts(URI url, WebhookHeaders headers, Duration wait) {
		Stream<String> whole = Stream.concat(headers.values().stream(), Stream.of(url.getRawAuthority(), url.getHost(),
				url.getRawPath(), url.getPath(), url.getRawQuery(), url.getQuery()));
		this.secrets = Pattern.compile(whole.filter((secret) -> secret != null && secret.length() > 1)
			.flatMap(AnswerExcerpts::withParts)
			.sorted(Comparator.comparingInt(String::length).reversed())
			.map(AnswerExcerpts::inAnyEncoding)
			.collect(Collectors.joining("|")), Pattern.CASE_INSENSITIVE);
		this.wait = wait;
	}

	// A receiver may echo each character as it is, or encoded for a URL, for JSON or
	// HTML.
	private static String inAnyEncoding(String secret) {
		return secret.codePoints().mapToObj((code) -> {
			String character = Character.toString(code);
			String percent = HexFormat.of()
				.withPrefix("%(?:25)?")
				.formatHex(character.getBytes(StandardCharsets.UTF_8));
			return "(?:\\\\?%s|%s|\\\\u%04x|&#%d;|&#x%x;%s)".formatted(Pattern.quote(character), percent, code, code,
					code, (code == ' ') ? "|\\+" : "");
		}).collect(Collectors.joining());
	}

	private static Stream<String> withParts(String secret) {
		Stream<String> lastWord = Stream.of(secret.substring(secret.lastIndexOf(' ') + 1));
		Stream<String> parts = Stream.of(secret.split("[/&=;, ]"))
			.filter((part) -> part.length() >= SHORTEST_HIDDEN_PART);
		return Stream.of(Stream.of(secret), lastWord, parts).flatMap(Function.identity()).filter(StringUtils::hasText);
	}

	/**
	 * Returns the quote, or nothing if the answer has no text. It never fails: the status
	 * has already decided the outcome.
	 */
	Mono<String> of(ResponseEntity<Flux<DataBuffer>> answer) {
		Flux<DataBuffer> start = DataBufferUtils.takeUntilByteCount(Objects.requireNonNull(answer.getBody()),
				BYTES_READ);
		return DataBufferUtils.join(start).timeout(this.wait).map((body) -> {
			try {
				MediaType type = Objects.requireNonNullElse(answer.getHeaders().getContentType(), MediaType.TEXT_PLAIN);
				String text = body.toString(Objects.requireNonNullElse(type.getCharset(), StandardCharsets.UTF_8));
				return clean((body.readableByteCount() < BYTES_READ) ? text : withoutLastWord(text), type);
			}
			finally {
				DataBufferUtils.release(body);
			}
		}).filter(StringUtils::hasText).onErrorComplete();
	}

	// It may be the first half of a secret.
	private static String withoutLastWord(String text) {
		return text.substring(0, Math.max(text.lastIndexOf(' '), text.length() / 2));
	}

	private String clean(String text, MediaType type) {
		String plain = type.getSubtype().contains("html") ? HtmlUtils.htmlUnescape(MARKUP.matcher(text).replaceAll(" "))
				: text;
		String line = UNPRINTABLE.matcher(this.secrets.matcher(plain).replaceAll("***")).replaceAll(" ").strip();
		if (line.length() <= MAX_LENGTH) {
			return line;
		}
		return line.substring(0, Character.isLowSurrogate(line.charAt(MAX_LENGTH)) ? MAX_LENGTH - 1 : MAX_LENGTH)
				+ "...";
	}

}
