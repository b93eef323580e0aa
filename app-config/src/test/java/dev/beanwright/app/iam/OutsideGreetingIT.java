package dev.beanwright.app.iam;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.greeting.GreetingApi;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

class OutsideGreetingIT {

	@Test
	void outsideCallersSeeOnlyTheirOwnGreetings() {
		try (IdentityServer server = new IdentityServer();
				RunningApp app = IamIT.start(server.url(), IdentityServer.SECRET)) {
			Api outsider = app.anonymous().withToken(server.client("admin").tokenForItself("hello"));
			outsider.get(new GreetingApi(outsider).send("Outside", "stdout")).expect(200);
			outsider.get(new GreetingApi(app.admin()).send("Inside", "stdout")).expect(404);
			Api ann = app.anonymous().withToken(server.client("service").signIn("ann").text("access_token"));
			Api bob = app.anonymous().withToken(server.client("service").signIn("bob").text("access_token"));
			assertThat(new GreetingApi(ann).post("Ann's").expect(201).text("owner")).isEqualTo("iam:ann");
			assertThat(new GreetingApi(bob).all()).isEmpty();
		}
	}

}
