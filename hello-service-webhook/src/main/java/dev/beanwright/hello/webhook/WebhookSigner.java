package dev.beanwright.hello.webhook;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;

import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Makes the symmetric ({@code v1}) signature of the Standard Webhooks specification.
 */
public final class WebhookSigner {

	private static final String ALGORITHM = "HmacSHA256";

	private static final String PREFIX = "whsec_";

	private static final int MIN_KEY_BYTES = 16;

	private final SecretKeySpec key;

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
		this.key = new SecretKeySpec(bytes, ALGORITHM);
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
		try {
			Mac mac = Mac.getInstance(ALGORITHM);
			mac.init(this.key);
			mac.update((id + "." + timestamp + ".").getBytes(StandardCharsets.UTF_8));
			return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
		}
		catch (GeneralSecurityException ex) {
			throw new IllegalStateException("Every JDK has " + ALGORITHM, ex);
		}
	}

}
