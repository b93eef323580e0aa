package dev.beanwright.app.iam;

import java.util.Map;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.iam.IdentityServer;

import static org.assertj.core.api.Assertions.assertThat;

class OutsideGreetingIT {

	@Test
	void outsideCallersGetTheirGreetingsDeliveredAndSeeOnlyTheirOwn() {
		try (IdentityServer server = new IdentityServer();
				Jar jar = Jar.serve(Database.POSTGRES.create(),
						"--spring.security.oauth2.resourceserver.jwt.issuer-uri=" + server.url(),
						"--iam.services.base.url=" + server.url(), "--iam.client-id=service",
						"--iam.client-secret=" + IdentityServer.SECRET, "--iam.required-scope=hello",
						"--iam.timeout=1m")) {
			Api api = jar.api();
			Api outsider = api.withToken(server.client("admin").tokenForItself("hello"));
			outsider.get(new GreetingApi(outsider).send("Outside", "stdout")).expect(200);
			Api ann = api.withToken(server.client("jwt").signIn("ann").text("access_token"));
			Api bob = api.withToken(server.client("service").signIn("bob").text("access_token"));
			String anns = new GreetingApi(ann).send("Ann", "stdout");
			assertThat(new GreetingApi(ann).awaitStatus(anns, "DELIVERED").text("owner")).isEqualTo("iam:ann");
			assertThat(jar.output()).contains("says Hey Ann");
			assertThat(new GreetingApi(bob).all()).isEmpty();
			// part accounts
			outsider.get(new GreetingApi(api.signIn("admin")).send("Inside", "stdout")).expect(404);
			outsider.get("/api/accounts").expect(403);
			outsider
				.put("/api/accounts/admin/password", Map.of("password", "taken over", "currentPassword", Api.PASSWORD))
				.expect(403);
			// Local tokens are never sent to the server, so they work without it.
			server.halt();
			outsider.get("/api/greetings").expect(503);
			api.signIn("admin").get("/api/greetings").expect(200);
			api.withToken("local_unknown").get("/api/greetings").expect(401);
			// end accounts
		}
	}

}
