package dev.beanwright.app.iam;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;

/**
 * What an identity server says of a token that it holds to be valid.
 */
final class TokenClaims {

	private final Map<String, Object> claims;

	TokenClaims(Map<String, Object> claims) {
		this.claims = claims;
	}

	// A token that a client got for itself may have no subject.
	@Nullable Object subject() {
		return this.claims.getOrDefault("sub", this.claims.get("client_id"));
	}

	// Cognito's access tokens have no "aud", and are meant for the client that got them.
	List<String> audience() {
		return list((!has("aud") && text("token_use").equals("access")) ? "client_id" : "aud");
	}

	boolean has(String claim) {
		return !text(claim).isBlank() && !ObjectUtils.isEmpty(this.claims.get(claim));
	}

	boolean hasAny(String... claims) {
		return Stream.of(claims).anyMatch(this::has);
	}

	String text(String claim) {
		return Objects.toString(this.claims.get(claim), "");
	}

	/**
	 * Reads the texts of a claim that holds one or several.
	 * @param path a claim's name, or a dotted path to one
	 */
	List<String> list(String path) {
		Object value = find(this.claims, path);
		Stream<?> values = (value instanceof Collection<?> several) ? several.stream() : Stream.ofNullable(value);
		return values.filter(String.class::isInstance).map(String.class::cast).filter(StringUtils::hasText).toList();
	}

	// A name may have dots of its own, as https://example.org/roles has.
	private static @Nullable Object find(Map<?, ?> claims, String path) {
		Object value = claims.get(path);
		for (int dot = path.indexOf('.'); value == null && dot >= 0; dot = path.indexOf('.', dot + 1)) {
			if (claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner) {
				value = find(inner, path.substring(dot + 1));
			}
		}
		return value;
	}

}
