package dev.beanwright.wiring;

import java.time.Duration;
import java.util.logging.Level;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.Plain;
import dev.beanwright.wiring.sample.ShopApplication;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The page in Chromium, with 2,000 beans, under a context path.
 */
class WiringPageTests {

	private static final int BEANS = 2000;

	private static final String MARKUP = "<img src=x>&#%";

	private static ConfigurableApplicationContext context;

	private static ChromeDriver browser;

	@BeforeAll
	static void start() {
		browser = Browser.open();
		SpringApplication application = ShopApplication.application(WebApplicationType.SERVLET);
		application.addInitializers((GenericApplicationContext shop) -> {
			shop.registerBean(MARKUP, Plain.class, Fixtures.PRIMARY);
			IntStream.range(0, BEANS).forEach((i) -> shop.registerBean("car" + i, ByConstructor.class));
		});
		context = application.run("--management.endpoints.web.exposure.include=wiring",
				"--server.servlet.context-path=/shop");
		browser.get(ShopApplication.address(context) + "/shop/wiring");
		new WebDriverWait(browser, Duration.ofSeconds(60))
			.until(ExpectedConditions.visibilityOfElementLocated(By.id("search")));
	}

	@AfterAll
	static void stop() {
		if (browser != null) {
			browser.quit();
		}
		if (context != null) {
			context.close();
		}
	}

	@AfterEach
	void consoleIsClean() {
		assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
			.noneMatch((entry) -> entry.getLevel() == Level.SEVERE);
	}

	@Test
	void ownBeansAreListedFirst() {
		search("");
		assertThat(browser.findElement(By.tagName("summary")).getText()).isEqualTo("Application (" + (BEANS + 5) + ")");
	}

	@Test
	void searchLeadsToTheExplanationAndItsRivals() {
		search("shop sample.till");
		assertThat(browser.findElements(By.cssSelector("#beans a"))).isEmpty();
		search("sample.till" + Keys.ENTER);
		assertThat(explanationOf("till")).contains("Got localClock primary", "Not utcClock: 'localClock' is primary");
		assertThat(browser.findElement(By.id("graph")).getAccessibleName()).isEqualTo("till and 2 beans around it");
		browser.findElement(By.id("explanation")).findElement(By.linkText("utcClock")).click();
		assertThat(explanationOf("utcClock")).contains("ShopApplication#utcClock");
	}

	@Test
	void clickOnANodeSelectsItAndMarkupStaysText() {
		search("car1999" + Keys.ENTER);
		explanationOf("car1999");
		// The graph is two nodes, centred, so the second lies to the right of the middle.
		new Actions(browser).moveToElement(browser.findElement(By.id("graph")), 120, 0).click().perform();
		assertThat(explanationOf(MARKUP)).contains("car1999");
		assertThat(browser.findElements(By.tagName("img"))).isEmpty();
		assertThat(browser.findElement(By.id("legend")).getText()).endsWith((BEANS - 14) + " more are not drawn.");
	}

	private static void search(String keys) {
		browser.findElement(By.id("search")).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, keys);
	}

	private static String explanationOf(String bean) {
		new WebDriverWait(browser, Duration.ofSeconds(30))
			.until(ExpectedConditions.textToBe(By.cssSelector("#explanation h2"), bean));
		return browser.findElement(By.id("explanation")).getText();
	}

}
