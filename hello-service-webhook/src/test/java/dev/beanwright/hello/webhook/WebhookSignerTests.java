package dev.beanwright.hello.webhook;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

class WebhookSignerTests {

	@Test
	void matchesTheTestVectorOfTheSpecification() {
		byte[] body = "{\"test\": 2432232314}".getBytes(StandardCharsets.UTF_8);
		for (String prefix : List.of("whsec_", "")) {
			WebhookSigner signer = new WebhookSigner(prefix + "MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw");
			assertThat(signer.sign("msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, body))
				.isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
		}
	}

	@Test
	void secretUnder24BytesIsWeak() {
		assertThat(new WebhookSigner(Base64.getEncoder().encodeToString(new byte[23])).isWeak()).isTrue();
		assertThat(new WebhookSigner(Base64.getEncoder().encodeToString(new byte[24])).isWeak()).isFalse();
	}

	@Test
	void refusesAMalformedOrShortSecretWithoutQuotingIt() {
		assertThatIllegalArgumentException().isThrownBy(() -> new WebhookSigner("not base64!"))
			.withMessage("The secret is not Base64.")
			.withNoCause();
		assertThatIllegalArgumentException().isThrownBy(() -> new WebhookSigner("whsec_c2hvcnQ="))
			.withMessage("The secret has fewer than 16 bytes.");
	}

}
