package dev.beanwright.wiring;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.AutoConfigurationImportSelector;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.wiring.sample.ShopApplication;

import static org.assertj.core.api.Assertions.assertThat;

class WiringEndpointTests {

	@ParameterizedTest
	@EnumSource(names = { "REACTIVE", "SERVLET" })
	void exposedEndpointAndPageWorkOnBothStacks(WebApplicationType type) throws Exception {
		try (ConfigurableApplicationContext context = ShopApplication.application(type)
			.run("--management.endpoints.web.exposure.include=wiring",
					"--management.endpoints.web.base-path=/manage")) {
			JsonNode till = json(context, "/manage/wiring/till");
			assertThat(till.path("origin").path("kind").asString()).isEqualTo("scan");
			assertThat(till.path("abstract").isBoolean()).isTrue();
			assertThat(till.path("injections")).hasToString("""
					[{"point":"constructor parameter clock","type":"java.time.Clock","chosen":["localClock"],\
					"reason":"primary","rivals":[{"name":"utcClock","lostBecause":"'localClock' is primary"}],\
					"omittedRivals":0}]""");
			assertThat(json(context, "/manage/wiring/wiringEndpoint").path("importChain")
				.valueStream()
				.map(JsonNode::asString)).startsWith(ShopApplication.class.getName(), "@SpringBootApplication",
						"@EnableAutoConfiguration", AutoConfigurationImportSelector.class.getName(),
						WiringEndpointAutoConfiguration.class.getName());
			assertThat(json(context, "/manage/wiring").findValuesAsString("reason")).hasSizeGreaterThan(100)
				.doesNotContain("unknown");
			assertThat(get(context, "/manage/wiring/missing").statusCode()).isEqualTo(404);
			assertThat(json(context, "/manage/wiring/beansEndpoint").at("/absent/0/keptOutBy/0/outcome").asString())
				.startsWith("@ConditionalOnAvailableEndpoint");
			assertThat(json(context, "/manage/wiring").required("absent")).isNotEmpty();
			assertThat(json(context, "/wiring/settings.json").path("endpoint").asString()).isEqualTo("/manage/wiring");
			assertThat(get(context, "/wiring").headers().firstValue("Content-Type"))
				.hasValue("text/html;charset=UTF-8");
			assertThat(get(context, "/wiring/cytoscape.min.js").body()).contains("cytoscape");
			assertThat(get(context, "/wiring/missing.js").statusCode()).isEqualTo(404);
		}
	}

	@Test
	void nothingIsServedByDefault() throws Exception {
		try (ConfigurableApplicationContext context = ShopApplication.application(WebApplicationType.REACTIVE).run()) {
			assertThat(get(context, "/actuator/wiring").statusCode()).isEqualTo(404);
			assertThat(get(context, "/wiring").statusCode()).isEqualTo(404);
		}
	}

	private static JsonNode json(ApplicationContext context, String path) throws Exception {
		return JsonMapper.shared().readTree(get(context, path).body());
	}

	private static HttpResponse<String> get(ApplicationContext context, String path) throws Exception {
		return HttpClient.newHttpClient()
			.send(HttpRequest.newBuilder(URI.create(ShopApplication.address(context) + path)).build(),
					HttpResponse.BodyHandlers.ofString());
	}

}
