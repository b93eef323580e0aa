package dev.beanwright.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;

/**
 * An RS256 token, and the setting with which a Boot service accepts it.
 */
record Jwt(String authorization, String setting) {

	static Jwt create(Lab lab) throws GeneralSecurityException, IOException {
		KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
		generator.initialize(2048);
		KeyPair keys = generator.generateKeyPair();
		String claims = "{\"sub\":\"%s\",\"scope\":\"greetings\",\"exp\":%d}".formatted(Api.USER,
				Instant.now().plus(Duration.ofDays(1)).getEpochSecond());
		String signed = encode("{\"alg\":\"RS256\"}".getBytes(StandardCharsets.UTF_8)) + "."
				+ encode(claims.getBytes(StandardCharsets.UTF_8));
		Signature signature = Signature.getInstance("SHA256withRSA");
		signature.initSign(keys.getPrivate());
		signature.update(signed.getBytes(StandardCharsets.UTF_8));
		Path key = lab.write("key.pem", "-----BEGIN PUBLIC KEY-----\n"
				+ Base64.getEncoder().encodeToString(keys.getPublic().getEncoded()) + "\n-----END PUBLIC KEY-----\n");
		return new Jwt("Bearer " + signed + "." + encode(signature.sign()),
				"--spring.security.oauth2.resourceserver.jwt.public-key-location=" + key.toUri());
	}

	private static String encode(byte[] bytes) {
		return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
	}

}
