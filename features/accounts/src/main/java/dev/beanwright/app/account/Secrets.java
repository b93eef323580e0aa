package dev.beanwright.app.account;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;

import org.springframework.security.crypto.keygen.Base64StringKeyGenerator;
import org.springframework.security.crypto.keygen.StringKeyGenerator;

/**
 * Makes random secrets, and the hashes under which they are stored.
 */
final class Secrets {

	private static final StringKeyGenerator GENERATOR = new Base64StringKeyGenerator(
			Base64.getUrlEncoder().withoutPadding(), 32);

	private Secrets() {
	}

	static String random() {
		return GENERATOR.generateKey();
	}

	// To the console and not to a logger, whose output may be shipped and kept.
	static void printPassword(String username, String password) {
		System.out.println("Generated password for " + username + ": " + password);
	}

	// A fast hash is enough: unlike a password, 256 random bits cannot be guessed.
	static String hash(String secret) {
		try {
			MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
			return HexFormat.of().formatHex(sha256.digest(secret.getBytes(StandardCharsets.UTF_8)));
		}
		catch (NoSuchAlgorithmException ex) {
			throw new IllegalStateException("Every JDK has SHA-256", ex);
		}
	}

}
