package dev.beanwright.wiring;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import com.sun.net.httpserver.HttpServer;
import example.cinema.app.CinemaApplication;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.wiring.sample.ShopApplication;
import dev.beanwright.wiring.web.OfflinePage;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The page wherever people open it: from a file, on a phone, under a prefix and on the
 * management port.
 */
class PagePlacesTests {

	private static final String EXPOSED = "--management.endpoints.web.exposure.include=wiring";

	private static final String MARKUP = "</script><img src=x>";

	private static ChromeDriver browser;

	private static String file;

	@BeforeAll
	static void writePage(@TempDir Path folder) throws IOException {
		browser = Browser.open();
		SpringApplication application = Fixtures.application(CinemaApplication.class, XmlTests.LegacyConfig.class);
		application.setAllowBeanDefinitionOverriding(true);
		application.addInitializers((GenericApplicationContext cinema) -> {
			// This one comes first in the list, and matches each of the searches.
			cinema.registerAlias("crew", "mainScreenLaserAndCanvas");
			cinema.registerAlias("mainScreen", "canvas");
		});
		String page = OfflinePage.of(Wiring.inspect(application).report(), MARKUP);
		file = Files.writeString(folder.resolve("page.html"), page).toUri().toString();
	}

	@BeforeEach
	void leaveThePage() {
		browser.get("about:blank");
	}

	@AfterAll
	static void closeBrowser() {
		Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
	}

	@Test
	void fileOpensOnARealBeanAndAsksForNothing() {
		browser.get(file);
		assertThat(Browser.await(browser, "#explanation", "Got")).contains("Tier").doesNotContain("abstract");
		assertThat(browser.findElement(By.id("failure")).getText()).isEqualTo(MARKUP);
		assertThat(browser.findElement(By.id("graph")).getAccessibleName()).endsWith("beans around it");
		assertThat(browser.executeScript("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
	}

	@Test
	void unknownNameShowsNoOtherBean() {
		browser.get(file + "#bean=nobody");
		assertThat(Browser.await(browser, "#explanation", "No bean is named nobody")).doesNotContain("Origin");
		browser.get(file + "#bean=voucher");
		assertThat(Browser.await(browser, "#explanation", "No bean is named voucher"))
			.contains("profile festival is not active");
	}

	@Test
	void fileFindsPresentAndAbsentImplementationsOfAType() {
		browser.get(file + "#bean=Payments");
		assertThat(Browser.await(browser, "#explanation", "Beans of that type"))
			.containsSubsequence("cash", "These could have given one", "voucher")
			.doesNotContain("Nothing of that name");
	}

	@ParameterizedTest
	@CsvSource({ "mainScreen, mainScreen", "laser, No bean is named laser", "canvas, mainScreen" })
	void exactNameOrAliasWinsTheSearch(String query, String heading) {
		browser.get(file + "#bean=nobody");
		Browser.await(browser, "#explanation", "No bean is named nobody");
		WebElement search = browser.findElement(By.id("search"));
		search.sendKeys(query, Keys.ENTER);
		assertThat(browser.findElement(By.cssSelector("#beans a")).getDomAttribute("title")).isNotEqualTo(query);
		assertThat(Browser.await(browser, "#explanation h2", heading)).isEqualTo(heading);
	}

	@Test
	void firstStopOfTheKeyboardSkipsToTheExplanation() {
		browser.get(file + "#bean=boxOffice");
		Browser.await(browser, "#explanation", "Got cash");
		new Actions(browser).sendKeys(Keys.TAB, Keys.ENTER, Keys.TAB).perform();
		assertThat(browser.switchTo().activeElement().getText()).isEqualTo("cash");
		assertThat(browser.getCurrentUrl()).endsWith("#bean=boxOffice");
	}

	@Test
	void phoneShowsTheExplanationOnItsFirstScreenAndCutsNoName() {
		browser.executeCdpCommand("Emulation.setDeviceMetricsOverride",
				Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", true));
		try {
			browser.get(file + "#bean=boxOffice");
			assertThat(Browser.await(browser, "#explanation", "Got cash")).contains("Voucher is left out");
			assertThat((Number) browser.executeScript("return explanation.getBoundingClientRect().top"))
				.extracting(Number::intValue, InstanceOfAssertFactories.INTEGER)
				.isBetween(0, 320);
			assertThat(browser.executeScript("""
					return [...document.querySelectorAll('html, nav h3, nav span')]
						.filter((node) => node.scrollWidth > node.clientWidth).length""")).isEqualTo(0L);
		}
		finally {
			browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
		}
	}

	@Test
	void pageWorksUnderABasePathBehindAProxyThatAddsAPrefix() throws IOException {
		try (ConfigurableApplicationContext context = ShopApplication.application(WebApplicationType.REACTIVE)
			.run(EXPOSED, "--spring.webflux.base-path=/shop")) {
			HttpServer proxy = proxy("/outer", ShopApplication.address(context));
			try {
				browser.get("http://127.0.0.1:" + proxy.getAddress().getPort() + "/outer/shop/wiring/");
				Browser.await(browser, "#explanation", "Got localClock");
				browser.findElement(By.id("search")).sendKeys("Spare", Keys.ENTER);
				Browser.await(browser, "#explanation", "is not scanned");
			}
			finally {
				proxy.stop(0);
			}
		}
	}

	@ParameterizedTest
	@EnumSource(names = { "REACTIVE", "SERVLET" })
	void pageFollowsTheActuatorToItsOwnPort(WebApplicationType type) {
		// The tests have both Tomcat and Netty, and each defines the management server.
		try (ConfigurableApplicationContext context = ShopApplication.application(type)
			.run(EXPOSED, "--spring.main.allow-bean-definition-overriding=true", "--management.server.port=0",
					"--management.server.address=127.0.0.1")) {
			browser.get(ShopApplication.address(context) + "/wiring");
			Browser.await(browser, "#status", "The actuator has a port of its own");
			browser
				.get("http://127.0.0.1:" + context.getEnvironment().getProperty("local.management.port") + "/wiring");
			assertThat(Browser.await(browser, "#explanation", "till")).contains("Got localClock");
		}
	}

	// It strips the prefix, and tells the application nothing of it.
	private static HttpServer proxy(String prefix, String target) throws IOException {
		HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
		HttpClient client = HttpClient.newHttpClient();
		proxy.createContext(prefix, (exchange) -> {
			URI address = URI.create(target + exchange.getRequestURI().getRawPath().substring(prefix.length()));
			HttpResponse<byte[]> response = client
				.sendAsync(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofByteArray())
				.join();
			Stream.of("Content-Type", "Location")
				.forEach((name) -> response.headers()
					.firstValue(name)
					.ifPresent((value) -> exchange.getResponseHeaders().set(name, value)));
			exchange.sendResponseHeaders(response.statusCode(), 0);
			exchange.getResponseBody().write(response.body());
			exchange.close();
		});
		proxy.start();
		return proxy;
	}

}
