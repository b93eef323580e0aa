package dev.beanwright.app.journey;

import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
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
import dev.beanwright.app.support.greeting.GreetingPage;

import static org.assertj.core.api.Assertions.assertThat;

class PageIT {

	private static ChromeDriver browser;

	private static GreetingPage page;

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	private final String username = this.app.admin().createAccount("USER");

	@BeforeAll
	static void openBrowser() {
		browser = Browser.open(Scratch.folder());
		page = new GreetingPage(browser);
	}

	@AfterAll
	static void closeBrowser() {
		Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
	}

	@BeforeEach
	void openPage() {
		page.open(this.app.anonymous());
	}

	@ParameterizedTest
	@EnumSource(Database.class)
	void keyboardAloneSignsInAndSendsANameMadeOfMarkup(Database kind) {
		RunningApp server = RunningApp.shared(kind);
		page.open(server.anonymous());
		String markup = "<img src=x onerror=\"document.title='run'\"><b>bold</b>";
		String user = server.admin().createAccount("USER");
		page.type(user, Keys.TAB, Api.PASSWORD, Keys.ENTER);
		page.awaitHistory();
		page.awaitTexts("#who", "as " + user);
		page.type(markup, Keys.ENTER);
		page.awaitTexts(".status", "delivered");
		page.awaitTexts(".name", markup);
		assertThat(browser.findElements(By.cssSelector("#history img, #history b"))).isEmpty();
		assertThat(browser.manage().logs().get("browser")).as("errors, and breaches of the content policy").isEmpty();
		assertThat(this.app.anonymous().get("/").header("Content-Security-Policy")).startsWith("default-src 'self';")
			.doesNotContain("unsafe");
	}

	@Test
	void wrongPasswordIsExplained() {
		page.type(this.username, Keys.TAB, "wrong password", Keys.ENTER);
		page.awaitTexts("#problem", "The username or the password is wrong.");
	}

	@ParameterizedTest
	@ValueSource(strings = { "USER", "ADMIN" })
	void passwordIsChangedAndTheUserStaysSignedIn(String role) {
		this.app.admin().put("/api/accounts/" + this.username + "/role", Map.of("role", role)).expect(204);
		signIn();
		WebElement current = page.find("#current-password");
		current.sendKeys(Api.PASSWORD + "x", Keys.TAB, "a new password", Keys.ENTER);
		page.awaitTexts("#change-password #problem", "The current password is wrong.");
		current.sendKeys(Keys.BACK_SPACE);
		page.awaitTexts("#problem", "");
		page.type(Keys.ENTER);
		page.awaitTexts("#password-changed", "Your password is changed, and you are signed out everywhere else.");
		this.app.anonymous().requestToken(this.username, "a new password").expect(201);
		page.find("#name").sendKeys("Still here", Keys.ENTER);
		page.awaitTexts("li:first-child .name", "Still here");
	}

	@ParameterizedTest
	@EnumSource(Prefixed.class)
	void pagesWorkBelowAPrefix(Prefixed way) {
		browser.get(way.anonymous().base().toString());
		page.type("admin", Keys.TAB, Api.PASSWORD, Keys.ENTER);
		page.awaitTexts("#empty", "No greetings yet.");
		page.type("Prefixed", Keys.ENTER);
		page.awaitTexts(".status", "delivered");
		browser.findElement(By.linkText("API")).click();
		awaitSwaggerUi();
	}

	@Test
	void signInThatHasEndedAsksForAnother() {
		signIn();
		this.app.admin().post("/api/accounts/" + this.username + "/disable").expect(204);
		page.type("Too late", Keys.ENTER);
		page.awaitTexts("#sign-in #problem", "You are not signed in any more. Sign in again.");
	}

	@Test
	void signingOutRevokesTheToken() {
		signIn();
		String token = (String) browser.executeScript("return JSON.parse(sessionStorage.session).token");
		page.find("#sign-out").click();
		page.awaitTexts("#sign-in h2", "Sign in");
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

	private void signIn() {
		page.type(this.username, Keys.TAB, Api.PASSWORD, Keys.ENTER);
		page.awaitHistory();
	}

}
