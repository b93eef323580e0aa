package dev.beanwright.app.channel.webhook;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.web.reactive.function.client.WebClient;

import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Patience;
import dev.beanwright.hello.Hello;
import dev.beanwright.hello.webhook.WebhookHello;
import dev.beanwright.infra.common.WebClientBuilderConfig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

class OddReceiverTests {

	private final Map<String, OddReceiver.Script> scripts = new ConcurrentHashMap<>();

	@ParameterizedTest
	@ValueSource(ints = { 1, 2 })
	void greetingIsDeliveredExactlyIfItsOwnRequestGotA2xx(int seed) throws IOException {
		try (OddReceiver receiver = new OddReceiver(this.scripts::get);
				AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext(
						WebClientBuilderConfig.class)) {
			Hello hello = new WebhookHello(context.getBean(WebClient.Builder.class).build(), URI.create(receiver.url()),
					null, Patience.LIMIT, Clock.systemUTC());
			Concurrently.run(8, (sender) -> {
				Random random = new Random(seed * 100L + sender);
				for (int number = 0; number < 12; number++) {
					String name = sender + "-" + number;
					this.scripts.put(name, OddReceiver.Script.random(random));
					Throwable failure = catchThrowable(() -> hello.sayHello(name));
					assertThat(failure == null).as("%s: %s", this.scripts.get(name), failure)
						.isEqualTo(receiver.accepted().contains(name));
				}
				return sender;
			});
			assertThat(receiver.accepted()).doesNotHaveDuplicates().hasSizeGreaterThan(20);
		}
	}

}
