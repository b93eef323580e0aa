package dev.beanwright.app.iam;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.greeting.GreetingApi;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class OutsideGreetingIT {

	@Test
	void outsideCallersGetTheirGreetingsDeliveredAndSeeOnlyTheirOwn() {
		try (IdentityServer server = new IdentityServer();
				Jar jar = Jar.serve(Database.POSTGRES.create(), "--" + Verifiers.JWT + "issuer-uri=" + server.url(),
						"--iam.services.base.url=" + server.url(), "--iam.client-id=service",
						"--iam.client-secret=" + IdentityServer.SECRET, "--iam.required-scope=hello",
						"--iam.timeout=1m")) {
			Api api = jar.api();
			Api outsider = api.withToken(server.client("admin").tokenForItself("hello"));
			outsider.get(new GreetingApi(outsider).send("Outside", "stdout")).expect(200);
			outsider.get(new GreetingApi(api.signIn("admin")).send("Inside", "stdout")).expect(404);
			Api ann = api.withToken(server.client("jwt").signIn("ann").text("access_token"));
			Api bob = api.withToken(server.client("service").signIn("bob").text("access_token"));
			String anns = new GreetingApi(ann).send("Ann", "stdout");
			assertThat(new GreetingApi(ann).awaitStatus(anns, "DELIVERED").text("owner")).isEqualTo("iam:ann");
			assertThat(jar.output()).contains("says Hey Ann");
			assertThat(new GreetingApi(bob).all()).isEmpty();
		}
	}

}
