package dev.beanwright.app.widget;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.http.MediaType;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.reactive.server.WebTestClient;

import dev.beanwright.infra.idempotency.Idempotency;

import static org.mockito.BDDMockito.given;
import static org.springframework.security.test.web.reactive.server.SecurityMockServerConfigurers.mockJwt;

@WebFluxTest(WidgetController.class)
class WidgetControllerTests {

	@Autowired
	private WebTestClient client;

	@MockitoBean
	private WidgetService widgets;

	@MockitoBean
	private Idempotency idempotency;

	@Test
	void routesAreGuardedAsInTheServer() {
		this.client.get().uri("/api/widgets").exchange().expectStatus().isUnauthorized();
		this.client.mutateWith(mockJwt()).get().uri("/api/other").exchange().expectStatus().isForbidden();
	}

	@Test
	void mockJwtIsTheCaller() {
		given(this.widgets.list("ann", Long.MAX_VALUE, 51))
			.willReturn(List.of(new Widget(1L, 0L, "ann", "Hers", List.of())));
		this.client.mutateWith(mockJwt().jwt((jwt) -> jwt.subject("ann")))
			.get()
			.uri("/api/widgets")
			.exchange()
			.expectBody()
			.jsonPath("items[0].name")
			.isEqualTo("Hers");
	}

	@Test
	void validationNamesEachField() {
		post("{\"name\": \"\", \"parts\": [{\"quantity\": 1}, {\"quantity\": 0}]}").json("""
				{"detail": "'name' must not be blank.", "errors": [
					{"field": "name", "message": "must not be blank"},
					{"field": "parts[1].quantity", "message": "must be greater than or equal to 1"}]}""");
		post("{\"name\": \"a\", \"parts\": [{\"quantity\": \"many\"}]}").jsonPath("detail")
			.isEqualTo("'parts[0].quantity' has the wrong type.");
		get("/api/widgets/0").expectStatus().isBadRequest().expectBody().jsonPath("errors[0].field").isEqualTo("id");
	}

	@Test
	void preAuthorizeGuardsAReactiveMethodToo() {
		get("/api/widgets/reactive").expectStatus().isForbidden();
		this.client.mutateWith(mockJwt().authorities(new SimpleGrantedAuthority("ROLE_WAREHOUSE")))
			.get()
			.uri("/api/widgets/reactive")
			.exchange()
			.expectStatus()
			.isOk();
	}

	@Test
	void exceptionKeepsItsResponseStatus() {
		get("/api/widgets/paid").expectStatus().isEqualTo(402).expectBody().jsonPath("detail").isEqualTo("Pay first.");
	}

	@Test
	void malformedMediaTypeOfTheApplicationsOwnIsNotBlamedOnTheCaller() {
		get("/api/widgets/type").expectStatus().isEqualTo(500);
	}

	private WebTestClient.ResponseSpec get(String path) {
		return this.client.mutateWith(mockJwt()).get().uri(path).exchange();
	}

	private WebTestClient.BodyContentSpec post(String json) {
		return this.client.mutateWith(mockJwt())
			.post()
			.uri("/api/widgets")
			.contentType(MediaType.APPLICATION_JSON)
			.header("Accept-Language", "en")
			.bodyValue(json)
			.exchange()
			.expectStatus()
			.isBadRequest()
			.expectBody();
	}

}
