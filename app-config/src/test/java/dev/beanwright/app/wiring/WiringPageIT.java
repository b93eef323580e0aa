package dev.beanwright.app.wiring;

import java.io.IOException;
import java.util.Optional;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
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

import static org.assertj.core.api.Assertions.assertThat;

class WiringPageIT {

	private static ChromeDriver browser;

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	@BeforeAll
	static void openBrowser() {
		browser = Browser.open(Scratch.folder());
		browser.manage().window().setSize(new Dimension(1400, 900));
	}

	@AfterAll
	static void closeBrowser() {
		Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
	}

	@Test
	void adminSignsInAndReadsAnExplanationUnderTheContentPolicy() throws IOException {
		signIn("admin", Api.PASSWORD);
		visible("search").sendKeys("tokenController", Keys.ENTER);
		awaitText("explanation", "Got tokenService");
		assertThat(browser.manage().logs().get("browser")).extracting(LogEntry::getMessage)
			.as("nothing but the refusals that lead to the form")
			.allMatch((message) -> message.contains("status of 40"));
		Browser.photograph(browser, "wiring");
	}

	@ParameterizedTest
	@EnumSource(Prefixed.class)
	void pageWorksBelowAPrefix(Prefixed way) {
		signIn(way.anonymous().base() + "/wiring/#bean=tokenController", "admin", Api.PASSWORD);
		awaitText("explanation", "Got tokenService");
		// Only the endpoint can find a class that has no stereotype.
		browser.get(way.anonymous().base() + "/wiring#bean=DryRun");
		awaitText("explanation", "it has no stereotype");
	}

	@Test
	void otherAccountIsToldThatItMayNot() {
		signIn(this.app.admin().createAccount("USER"), Api.PASSWORD);
		awaitText("status", "This account may not read the wiring.");
	}

	@Test
	void wrongPasswordIsExplained() {
		signIn(this.app.admin().createAccount("USER"), "wrong password");
		awaitText("status", "Wrong username or password.");
	}

	private void signIn(String username, String password) {
		signIn(this.app.anonymous().base() + "/wiring", username, password);
	}

	private static void signIn(String page, String username, String password) {
		// Reading the log empties it of what other tests have caused.
		browser.manage().logs().get("browser");
		browser.get(page);
		visible("sign-in").findElement(By.name("username")).sendKeys(username, Keys.TAB, password, Keys.ENTER);
	}

	private static WebElement visible(String id) {
		return Patience.eventually().until(() -> browser.findElement(By.id(id)), WebElement::isDisplayed);
	}

	private static void awaitText(String id, String text) {
		Patience.eventually().untilAsserted(() -> assertThat(browser.findElement(By.id(id)).getText()).contains(text));
	}

}
