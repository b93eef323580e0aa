package dev.beanwright.app.web;

import java.util.Map;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Prefixed;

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
		Api admin = this.api.signIn("admin");
		Answer created = admin.post("/api/accounts",
				Map.of("username", "ann", "password", Api.PASSWORD, "role", "USER"));
		assertThat(created.expect(201).header("Location")).isEqualTo("/hello/api/accounts/ann");
		assertThat(admin.get("/api/accounts/bob").expect(404).text("instance")).isEqualTo("/hello/api/accounts/bob");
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

	@Test
	@ExtendWith(OutputCaptureExtension.class)
	void clientCannotChooseItsAddressOrThePrefix(CapturedOutput output) {
		Api forger = this.api.with("X-Forwarded-For", "192.0.2.7")
			.with("Forwarded", "for=192.0.2.7")
			.with("X-Forwarded-Port", "1")
			.with("X-Forwarded-Prefix", "/forged");
		assertThat(forger.requestToken("nobody", "wrong").expect(401).text("instance")).isEqualTo("/hello/api/tokens");
		assertThat(output).contains("actor=127.0.0.1 action=login-failed");
	}

}
