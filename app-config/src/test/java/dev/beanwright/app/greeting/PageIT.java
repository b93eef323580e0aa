package dev.beanwright.app.greeting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Browser;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.Prefixed;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.Rows;
import dev.beanwright.app.support.greeting.ScriptedHello;
import dev.beanwright.hello.DeliveryException;

import static org.assertj.core.api.Assertions.assertThat;

class PageIT {

	private static final Path DOWNLOADS = Scratch.folder();

	private static ChromeDriver browser;

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	private final String username = this.app.admin().createAccount("USER");

	private final GreetingApi greetings = new GreetingApi(this.app.anonymous().signIn(this.username));

	@BeforeAll
	static void openBrowser() {
		browser = Browser.open(DOWNLOADS);
	}

	@AfterAll
	static void closeBrowser() {
		Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
	}

	@BeforeEach
	void openPage() {
		browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
		browser.get(this.app.anonymous().base() + "/");
		browser.executeScript("sessionStorage.clear()");
		browser.navigate().refresh();
		browser.manage().logs().get("browser");
	}

	@Test
	void keyboardAloneSignsInAndSendsANameMadeOfMarkup() {
		String markup = "<img src=x onerror=\"document.title='run'\"><b>bold</b>";
		signIn();
		type(markup, Keys.ENTER);
		awaitTexts(".status", "delivered");
		awaitTexts(".name", markup);
		assertThat(browser.findElements(By.cssSelector("#history img, #history b"))).isEmpty();
		assertThat(browser.manage().logs().get("browser")).as("errors, and breaches of the content policy").isEmpty();
		assertThat(this.app.anonymous().get("/").header("Content-Security-Policy")).startsWith("default-src 'self';")
			.doesNotContain("unsafe");
	}

	@Test
	void wrongPasswordIsExplained() {
		type(this.username, Keys.TAB, "wrong password", Keys.ENTER);
		awaitTexts("#problem", "The username or the password is wrong.");
	}

	@Test
	void failedGreetingIsRetriedAndWatched() throws IOException {
		ScriptedHello channel = this.app.bean(ScriptedHello.class);
		channel.script("Night shift", () -> {
			throw DeliveryException.permanent("The endpoint answered 410.");
		});
		this.greetings.send("World", "stdout");
		this.greetings.send("Night shift", "scripted");
		this.greetings.send("<b>Markup</b> stays text", "stdout");
		signIn();
		awaitTexts(".status", "delivered", "failed", "delivered");
		Browser.photograph(browser, "page");
		CompletableFuture<Void> release = new CompletableFuture<>();
		channel.script("Night shift", release::join);
		browser.findElement(By.cssSelector("[aria-label='Retry Night shift']")).sendKeys(Keys.ENTER);
		awaitTexts(".status", "delivered", "pending", "delivered");
		release.complete(null);
		awaitTexts(".status", "delivered", "delivered", "delivered");
	}

	@Test
	void historyIsPagedAndExported() {
		IntStream.rangeClosed(1, 12).forEach((number) -> this.greetings.send("n" + number, "scripted"));
		signIn();
		browser.findElement(By.id("older")).click();
		awaitTexts(".name", "n2", "n1");
		assertThat(browser.findElement(By.id("older")).isEnabled()).isFalse();
		browser.findElement(By.id("newer")).click();
		awaitTexts("li:first-child .name", "n12");
		browser.findElement(By.cssSelector("[data-export=csv]")).click();
		Patience.eventually()
			.untilAsserted(() -> assertThat(DOWNLOADS.resolve("greetings.csv")).content(StandardCharsets.UTF_8)
				.startsWith("\uFEFFid,name,")
				.hasLineCount(13));
	}

	@Test
	void longestNameFitsAPhone() throws IOException {
		this.greetings.send("W".repeat(200), "scripted");
		onAPhone();
		signIn();
		awaitTexts(".status", "delivered");
		assertThat(browser.executeScript("return document.documentElement.scrollWidth")).isEqualTo(360L);
		Browser.photograph(browser, "phone");
	}

	@Test
	void historyIsFilteredAndAGreetingDeleted() {
		new Rows(this.app).insert(this.username, "stdout", "FAILED");
		this.greetings.send("Kept", "scripted");
		signIn();
		awaitTexts("#who", this.username);
		browser.findElement(By.cssSelector("#status [value=FAILED]")).click();
		awaitTexts(".status", "failed");
		browser.findElement(By.className("delete")).click();
		browser.switchTo().alert().dismiss();
		assertThat(this.greetings.all()).hasSize(2);
		browser.findElement(By.className("delete")).click();
		browser.switchTo().alert().accept();
		awaitTexts("#empty", "No such greetings.");
		assertThat(this.greetings.all()).extracting((item) -> item.get("name").asString()).containsExactly("Kept");
	}

	@ParameterizedTest
	@ValueSource(strings = { "USER", "ADMIN" })
	void passwordIsChangedAndTheUserStaysSignedIn(String role) {
		this.app.admin().put("/api/accounts/" + this.username + "/role", Map.of("role", role)).expect(204);
		signIn();
		WebElement current = browser.findElement(By.id("current-password"));
		current.sendKeys(Api.PASSWORD + "x", Keys.TAB, "a new password", Keys.ENTER);
		awaitTexts("#change-password #problem", "The current password is wrong.");
		current.sendKeys(Keys.BACK_SPACE);
		awaitTexts("#problem", "");
		type(Keys.ENTER);
		awaitTexts("#password-changed", "Your password is changed, and you are signed out everywhere else.");
		this.app.anonymous().requestToken(this.username, "a new password").expect(201);
		browser.findElement(By.id("name")).sendKeys("Still here", Keys.ENTER);
		awaitTexts("li:first-child .name", "Still here");
	}

	@Test
	void errorIsInViewOnAPhone() throws IOException {
		IntStream.range(0, 10).forEach((row) -> new Rows(this.app).insert(this.username, "removed", "FAILED"));
		onAPhone();
		signIn();
		for (String row : List.of("first-child", "nth-child(5)", "last-child")) {
			browser.findElement(By.cssSelector("li:" + row + " .retry")).sendKeys(Keys.ENTER);
			awaitTexts("#problem", "The channel 'removed' is no longer configured.");
			assertThat(browser.executeScript("""
					const box = document.getElementById('problem').getBoundingClientRect();
					const button = document.activeElement.getBoundingClientRect();
					return [box, button].every((part) => part.top >= 0 && part.bottom <= innerHeight + 1)""")).as(row)
				.isEqualTo(true);
		}
		Browser.photograph(browser, "phone-error");
	}

	@Test
	void outageIsShownUntilTheServerAnswersAgain() {
		signIn();
		browser.executeCdpCommand("Network.enable", Map.of());
		browser.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/api/*")));
		try {
			type("Unsent", Keys.ENTER);
			awaitTexts("#send #problem", "The server cannot be reached.");
		}
		finally {
			browser.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of()));
		}
		awaitTexts("#problem", "");
		assertThat(browser.findElement(By.id("name")).getDomProperty("value")).isEqualTo("Unsent");
	}

	@ParameterizedTest
	@EnumSource(Prefixed.class)
	void pagesWorkBelowAPrefix(Prefixed way) {
		browser.get(way.anonymous().base().toString());
		type("admin", Keys.TAB, Api.PASSWORD, Keys.ENTER);
		awaitTexts("#empty", "No greetings yet.");
		type("Prefixed", Keys.ENTER);
		awaitTexts(".status", "delivered");
		browser.findElement(By.linkText("API")).click();
		awaitSwaggerUi();
	}

	@Test
	void signingOutRevokesTheToken() {
		signIn();
		String token = (String) browser.executeScript("return JSON.parse(sessionStorage.session).token");
		browser.findElement(By.id("sign-out")).click();
		awaitTexts("#sign-in h2", "Sign in");
		this.app.anonymous().withToken(token).get("/api/greetings").expect(401);
	}

	@Test
	void swaggerUiWorksUnderItsContentPolicy() {
		browser.get(this.app.anonymous().base() + "/swagger-ui.html");
		awaitSwaggerUi();
	}

	private static void awaitSwaggerUi() {
		Patience.eventually().until(() -> browser.findElement(By.tagName("body")).getText().contains("/api/greetings"));
		assertThat(browser.manage().logs().get("browser")).extracting(LogEntry::getMessage).isEmpty();
	}

	private static void onAPhone() {
		browser.executeCdpCommand("Emulation.setDeviceMetricsOverride",
				Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
	}

	private void signIn() {
		type(this.username, Keys.TAB, Api.PASSWORD, Keys.ENTER);
		Patience.eventually().until(() -> !browser.findElement(By.id("newer")).isEnabled());
	}

	private static void type(CharSequence... keys) {
		browser.switchTo().activeElement().sendKeys(keys);
	}

	private static void awaitTexts(String selector, String... texts) {
		Patience.eventually()
			.ignoreException(StaleElementReferenceException.class)
			.untilAsserted(
					() -> assertThat(browser.findElements(By.cssSelector(selector))).extracting(WebElement::getText)
						.containsExactly(texts));
	}

}
