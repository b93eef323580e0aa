package dev.beanwright.app.channel.webhook;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.springframework.util.function.ThrowingSupplier;

import dev.beanwright.app.journey.Ledger;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RawClient;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

class WebhookFaultsIT {

	@Test
	void endpointThatIsDownThenHangsThenReturnsGetsEverything() {
		try (Endpoint endpoint = new Endpoint(200);
				Jar jar = Jar.serve(Database.DEFAULT.create(), endpoint.asChannel("hook"),
						"--hello.webhooks.hook.timeout=500ms", "--hello.delivery.first-delay=100ms",
						"--hello.delivery.max-delay=500ms", "--hello.delivery.max-attempts=1000")) {
			Api admin = jar.api().signIn("admin");
			GreetingApi greetings = new GreetingApi(admin);
			Ledger ledger = new Ledger("hook");
			for (int round = 0; round < Ledger.ROUNDS; round++) {
				endpoint.stop();
				String location = ledger.send(admin, 10);
				awaitReason(admin, location, "connection to the endpoint failed");
				endpoint.answerWith(Endpoint.HANG);
				ledger.send(admin, 10);
				awaitReason(admin, location, "did not answer");
				endpoint.answerWith(200);
				greetings.awaitStatus(location, "DELIVERED");
			}
			ledger.assertAllDelivered(admin, endpoint::acceptedNames);
		}
	}

	@Test
	void oddReceiverAndStalledClientsLoseNothing() throws IOException {
		Random random = new Random(1);
		try (OddReceiver receiver = new OddReceiver((name) -> OddReceiver.Script.random(random));
				Jar jar = Jar.serve(Database.DEFAULT.create(), "--hello.webhooks.hook.url=" + receiver.url(),
						"--hello.delivery.first-delay=10ms", "--hello.delivery.max-delay=100ms",
						"--hello.delivery.max-attempts=1000", "--hello.clients.body-timeout=2s")) {
			Api admin = jar.api().signIn("admin");
			Ledger ledger = new Ledger("hook");
			for (int round = 0; round < Ledger.ROUNDS; round++) {
				ledger.during(List.of(admin), () -> Concurrently.run(20, (index) -> ThrowingSupplier.of(() -> {
					try (RawClient stalled = new RawClient(admin).beginBody("POST", "/api/greetings", 100)) {
						return assertThat(stalled.status()).isEqualTo(408);
					}
				}).get()));
			}
			assertThat(ledger.assertAllDelivered(admin, receiver::accepted)).as("repeats of a 2xx").isZero();
		}
	}

	@Test
	void workHeldByAKilledInstanceResumesOnAnother() {
		List<String> database = Database.POSTGRES.create();
		try (Endpoint hanging = new Endpoint(Endpoint.HANG);
				Endpoint healthy = new Endpoint(200);
				Jar victim = Jar.serve(database, hanging.asChannel("hook"), "--hello.webhooks.hook.timeout=10m")) {
			Api admin = victim.api().signIn("admin");
			Ledger ledger = new Ledger("hook");
			ledger.send(admin, 5);
			Patience.eventually().until(() -> hanging.requests().size() == 5);
			try (Jar survivor = Jar.serve(database, healthy.asChannel("hook"))) {
				Api other = admin.at(survivor.api());
				assertThat(healthy.requests()).as("nothing is taken from a living instance").isEmpty();
				victim.kill();
				// With the default settings, for which the manual promises a minute.
				Patience.eventually().atMost(Duration.ofMinutes(1)).until(() -> healthy.requests().size() == 5);
				ledger.assertAllDelivered(other, healthy::acceptedNames);
			}
		}
	}

	@Test
	void sayExitsWithOneIfTheEndpointRefuses() {
		try (Endpoint endpoint = new Endpoint(410)) {
			Jar say = Jar.run("say", endpoint.asChannel("hook"), "--hello.channel=hook");
			assertThat(say.exitCode()).isOne();
			assertThat(say.output()).hasLineCount(1).contains("The endpoint answered 410.");
		}
	}

	private static void awaitReason(Api api, String location, String reason) {
		Patience.eventually().until(() -> api.get(location).body().contains(reason));
	}

}
