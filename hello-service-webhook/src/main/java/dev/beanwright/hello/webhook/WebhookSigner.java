package dev.beanwright.hello.webhook;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Makes the symmetric ({@code v1}) signature of the Standard Webhooks specification.
 */
public final class WebhookSigner {

	private static final String ALGORITHM = "HmacSHA256";

	private static final String PREFIX = "whsec_";

	private static final int MIN_KEY_BYTES = 16;

	private static final int ADVISED_KEY_BYTES = 24;

	private final List<SecretKeySpec> keys;

	/**
	 * Creates a signer.
	 * @param secret the key in Base64, with or without {@code whsec_} in front
	 * @throws IllegalArgumentException if the key is malformed or too short
	 */
	public WebhookSigner(String secret) {
		byte[] bytes = decode(secret.startsWith(PREFIX) ? secret.substring(PREFIX.length()) : secret);
		if (bytes.length < MIN_KEY_BYTES) {
			throw new IllegalArgumentException("The secret has fewer than " + MIN_KEY_BYTES + " bytes.");
		}
		this.keys = List.of(new SecretKeySpec(bytes, ALGORITHM));
	}

	private WebhookSigner(List<SecretKeySpec> keys) {
		this.keys = keys;
	}

	/**
	 * Returns a signer that sends both signatures, so that the receiver may change from
	 * one secret to the other whenever it likes.
	 */
	public WebhookSigner and(WebhookSigner other) {
		return new WebhookSigner(Stream.concat(this.keys.stream(), other.keys.stream()).toList());
	}

	/**
	 * Tells whether a key has fewer than the 24 bytes that the specification asks for.
	 */
	public boolean isWeak() {
		return this.keys.stream().anyMatch((key) -> key.getEncoded().length < ADVISED_KEY_BYTES);
	}

	private static byte[] decode(String base64) {
		try {
			return Base64.getDecoder().decode(base64.strip());
		}
		catch (IllegalArgumentException ex) {
			// The cause is dropped because it quotes a character of the secret.
			throw new IllegalArgumentException("The secret is not Base64.");
		}
	}

	String sign(String id, long timestamp, byte[] body) {
		return this.keys.stream().map((key) -> sign(key, id, timestamp, body)).collect(Collectors.joining(" "));
	}

	private static String sign(SecretKeySpec key, String id, long timestamp, byte[] body) {
		try {
			Mac mac = Mac.getInstance(ALGORITHM);
			mac.init(key);
			mac.update((id + "." + timestamp + ".").getBytes(StandardCharsets.UTF_8));
			return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
		}
		catch (GeneralSecurityException ex) {
			throw new IllegalStateException("Every JDK has " + ALGORITHM, ex);
		}
	}

}
