package dev.beanwright.app.channel;

import java.util.List;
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
	void channelKeepsItsNameWhateverItsBeansAreCalled() {
		assertThat(new Channels(List.of(new Channel("stdout", HELLO)), Map.of("renamedHello", HELLO), STDOUT).names())
			.containsExactly("stdout");
	}

	@Test
	void helloWithNoChannelIsNamedLikeItsBeanWithoutTheLastWord() {
		Map<String, Hello> beans = Map.of("stdoutHello", HELLO, "smsGatewayHello", HELLO, "team-AHello", HELLO, "fax",
				HELLO, "Pager", HELLO);
		assertThat(new Channels(List.of(), beans, STDOUT).names()).containsExactly("Pager", "fax", "smsGateway",
				"stdout", "team-A");
	}

	@Test
	void clashingOrUnusableNameIsRefused() {
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> new Channels(List.of(), Map.of("stdoutHello", HELLO, "stdoutCopy", HELLO), STDOUT))
			.withMessage("Two channels are named 'stdout'.");
		assertThatExceptionOfType(FailureAnalyzedException.class)
			.isThrownBy(() -> new Channels(List.of(), Map.of("example.Unnamed#0", HELLO), STDOUT))
			.withMessageContaining("cannot be a channel's name");
	}

}
