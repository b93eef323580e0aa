package dev.beanwright.app.account;

import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Prefixed;

import static org.assertj.core.api.Assertions.assertThat;

class ClientAddressIT {

	@ParameterizedTest
	@EnumSource(Prefixed.class)
	@ExtendWith(OutputCaptureExtension.class)
	void clientCannotChooseItsAddressOrThePrefix(Prefixed way, CapturedOutput output) {
		Api forger = way.anonymous()
			.with("X-Forwarded-For", "192.0.2.7")
			.with("Forwarded", "for=192.0.2.7")
			.with("X-Forwarded-Port", "1")
			.with("X-Forwarded-Prefix", "/forged");
		assertThat(forger.requestToken("nobody", "wrong").expect(401).text("instance")).isEqualTo("/hello/api/tokens");
		assertThat(output).contains("actor=127.0.0.1 action=login-failed");
	}

}
