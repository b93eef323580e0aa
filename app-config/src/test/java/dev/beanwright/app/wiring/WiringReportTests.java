package dev.beanwright.app.wiring;

import java.util.List;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

import dev.beanwright.app.Application;
import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.infra.database.ConnectionPools;
import dev.beanwright.wiring.Wiring;

import static org.assertj.core.api.Assertions.assertThat;

class WiringReportTests {

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	@Test
	void onlyAdminsReadTheReport() {
		for (String path : List.of("/actuator/wiring", "/actuator/wiring/bearerAuthenticator")) {
			this.app.anonymous().get(path).expect(401);
			this.app.newUser().get(path).expect(403);
			this.app.admin().get(path).expect(200);
		}
	}

	@Test
	void fewerThanOneInAHundredPointsAreUnknown() {
		List<String> reasons = this.app.admin()
			.get("/actuator/wiring")
			.json()
			.required("beans")
			.valueStream()
			.flatMap((bean) -> bean.required("injections").valueStream())
			.map((injection) -> injection.required("reason").asString())
			.toList();
		assertThat(reasons).filteredOn("unknown"::equals).hasSizeLessThan(reasons.size() / 100);
	}

	@Test
	void operatorsOwnListOfEndpointsHidesTheReport() {
		Wiring wiring = Wiring.inspect(DryRun.application(), "--management.endpoints.web.exposure.include=health");
		assertThat(wiring.bean("healthEndpoint")).isPresent();
		assertThat(wiring.bean("wiringEndpoint")).isEmpty();
	}

	@Test
	void autoConfigurationsAreNotTheApplicationsOwn() {
		assertThat(this.app.admin().get("/actuator/wiring").json().required("beans"))
			.filteredOn(
					(bean) -> bean.required("own").asBoolean() && bean.at("/origin/kind").asString().equals("import"))
			.extracting((bean) -> bean.required("type").asString())
			.isNotEmpty()
			.noneMatch((type) -> type.startsWith("org.springdoc."));
	}

	@Test
	void reportHoldsNoSettings() {
		Answer report = this.app.admin().get("/actuator/wiring").expect(200);
		assertThat(report.body()).doesNotContain(Api.PASSWORD, "jdbc:", System.getProperty("user.dir"));
	}

	@Test
	void beanIsTracedThroughItsSelector() {
		JsonNode chain = this.app.admin()
			.get("/actuator/wiring/" + ConnectionPools.class.getName())
			.expect(200)
			.json()
			.required("importChain");
		String application = Application.class.getName();
		assertThat(chain.valueStream().map(JsonNode::asString)).containsSubsequence(application, "@EnableDatabase",
				ConnectionPools.class.getPackageName() + ".DatabaseSelector");
	}

}
