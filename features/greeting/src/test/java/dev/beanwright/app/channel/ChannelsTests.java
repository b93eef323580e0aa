package dev.beanwright.app.channel;

import java.util.Map;

import org.junit.jupiter.api.Test;
import org.springframework.boot.diagnostics.FailureAnalyzedException;

import dev.beanwright.hello.Hello;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class ChannelsTests {

	private static final Hello HELLO = System.out::println;

	private static final ChannelProperties STDOUT = new ChannelProperties("stdout");

	@Test
	void channelIsNamedLikeItsBeanWithoutTheLastWord() {
		Map<String, Hello> beans = Map.of("stdoutHello", HELLO, "smsGatewayHello", HELLO, "team-AHello", HELLO, "fax",
				HELLO);
		assertThat(new Channels(beans, STDOUT).names()).containsExactly("fax", "smsGateway", "stdout", "team-A");
	}

	@Test
	void clashingOrUnusableNameIsRefused() {
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> new Channels(Map.of("stdoutHello", HELLO, "stdoutCopy", HELLO), STDOUT))
			.withMessage("Two channels are named 'stdout'.");
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> new Channels(Map.of("example.Unnamed#0", HELLO), STDOUT))
			.withMessageContaining("does not give a channel's name");
	}

}
