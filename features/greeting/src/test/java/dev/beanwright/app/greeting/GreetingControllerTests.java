package dev.beanwright.app.greeting;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.reactive.server.WebTestClient;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.greeting.name.NameRule;
import dev.beanwright.app.greeting.name.Names;
import dev.beanwright.app.security.Caller;
import dev.beanwright.app.security.Role;
import dev.beanwright.infra.error.ConflictException;

import static org.mockito.BDDMockito.given;
import static org.mockito.BDDMockito.then;
import static org.springframework.security.test.web.reactive.server.SecurityMockServerConfigurers.mockJwt;

@WebFluxTest(GreetingController.class)
@Import({ Names.class, GreetingControllerTests.NoNumbers.class })
class GreetingControllerTests {

	private static final Caller ANN = new Caller("ann", Role.USER, Set.of("SCOPE_read"));

	private final WebTestClient ann;

	@MockitoBean
	private GreetingService greetings;

	@MockitoBean
	private GreetingPages pages;

	@MockitoBean
	private Channels channels;

	GreetingControllerTests(@Autowired WebTestClient client) {
		this.ann = client.mutateWith(mockJwt().jwt((jwt) -> jwt.subject("ann")));
	}

	@Test
	void greetingIsCreatedForTheCallerWithItsNameTrimmed() {
		Greeting greeting = Greeting.pending("ann", null, "World", "stdout", Instant.EPOCH);
		given(this.greetings.create(ANN, new NewGreeting("World", null), null)).willReturn(greeting);
		post(" World ").expectStatus()
			.isCreated()
			.expectHeader()
			.location("/api/greetings/" + greeting.id())
			.expectBody()
			.jsonPath("status")
			.isEqualTo("PENDING");
	}

	@Test
	void nameThatBreaksARuleNeverReachesTheService() {
		post("7").expectStatus().isBadRequest().expectBody().json("""
				{"detail": "'name' is a number.", "errors": [{"field": "name", "message": "is a number"}]}""");
		then(this.greetings).shouldHaveNoInteractions();
	}

	@Test
	void refusalOfTheDomainBecomesAProblem() {
		UUID id = UUID.randomUUID();
		given(this.greetings.retry(ANN, id)).willThrow(new ConflictException("Not now."));
		this.ann.post()
			.uri("/api/greetings/{id}/retry", id)
			.exchange()
			.expectStatus()
			.isEqualTo(409)
			.expectBody()
			.jsonPath("detail")
			.isEqualTo("Not now.");
	}

	private WebTestClient.ResponseSpec post(String name) {
		return this.ann.post().uri("/api/greetings").bodyValue(Map.of("name", name)).exchange();
	}

	static class NoNumbers implements NameRule {

		@Override
		public Optional<String> objection(String name) {
			return name.matches("\\d+") ? Optional.of("is a number") : Optional.empty();
		}

	}

}
