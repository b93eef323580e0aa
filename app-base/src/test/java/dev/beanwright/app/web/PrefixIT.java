package dev.beanwright.app.web;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Prefixed;
import dev.beanwright.app.support.TestTokens;

import static org.assertj.core.api.Assertions.assertThat;

@ParameterizedClass(name = "{0}")
@EnumSource(Prefixed.class)
class PrefixIT {

	private final Api api;

	PrefixIT(Prefixed way) {
		this.api = way.anonymous();
	}

	@Test
	void locationAndProblemKeepThePrefix() {
		Api user = this.api.withToken(TestTokens.of("ann", "ROLE_USER")).describedBy(null);
		Answer created = user.post("/api/widgets/", Map.of("name", "a", "parts", List.of()));
		assertThat(created.expect(201).header("Location")).isEqualTo("/hello/api/widgets/" + created.text("id"));
		assertThat(user.get("/api/widgets/999999").expect(404).text("instance")).isEqualTo("/hello/api/widgets/999999");
	}

	@Test
	void barePrefixLeadsToItsSlash() {
		assertThat(this.api.base().resolve(this.api.get("").header("Location"))).hasToString(this.api.base() + "/");
	}

	@Test
	void swaggerUiFindsTheDescriptionAndTheDescriptionFindsTheApi() {
		assertThat(this.api.get("/swagger-ui.html").expect(302).header("Location"))
			.isEqualTo("/hello/swagger-ui/index.html");
		assertThat(this.api.get("/swagger-ui/swagger-initializer.js").body())
			.contains("\"/hello/v3/api-docs/swagger-config\"");
		assertThat(this.api.get("/v3/api-docs/swagger-config").text("url")).isEqualTo("/hello/v3/api-docs");
		assertThat(this.api.get("/v3/api-docs").json().at("/servers/0/url").asString())
			.isEqualTo(this.api.base().toString());
	}

}
