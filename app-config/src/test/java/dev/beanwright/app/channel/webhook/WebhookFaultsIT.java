package dev.beanwright.app.channel.webhook;

import java.time.Duration;
import java.util.List;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.greeting.GreetingApi;
import dev.beanwright.app.greeting.Ledger;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;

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
