package dev.beanwright.app.iam;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.greeting.GreetingApi;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.RunningApp;

class OutsideGreetingTests {

	@Test
	void outsideAdminSeesOnlyItsOwnGreetings() {
		try (IdentityServer server = new IdentityServer();
				RunningApp app = IamTests.start(server.url(), IdentityServer.SECRET)) {
			Api outsider = app.anonymous().withToken(server.issue("admin", "hello"));
			outsider.get(new GreetingApi(outsider).send("Outside", "stdout")).expect(200);
			outsider.get(new GreetingApi(app.admin()).send("Inside", "stdout")).expect(404);
		}
	}

}
