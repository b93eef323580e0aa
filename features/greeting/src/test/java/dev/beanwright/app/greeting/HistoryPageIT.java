package dev.beanwright.app.greeting;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;

import dev.beanwright.app.support.Browser;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.TestTokens;
import dev.beanwright.app.support.greeting.GreetingApi;
import dev.beanwright.app.support.greeting.GreetingPage;
import dev.beanwright.app.support.greeting.Rows;
import dev.beanwright.app.support.greeting.ScriptedHello;
import dev.beanwright.hello.DeliveryException;

import static org.assertj.core.api.Assertions.assertThat;

class HistoryPageIT {

	private static final Path DOWNLOADS = Scratch.folder();

	private static ChromeDriver browser;

	private static GreetingPage page;

	private final RunningApp app = RunningApp.shared(Database.DEFAULT);

	private final String username = "user-" + UUID.randomUUID();

	private final GreetingApi greetings = new GreetingApi(this.app.user(this.username));

	private final ScriptedHello channel = this.app.bean(ScriptedHello.class);

	@BeforeAll
	static void openBrowser() {
		browser = Browser.open(DOWNLOADS);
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

	@Test
	void failedGreetingIsRetriedAndWatched() throws IOException {
		this.channel.script("Night shift", () -> {
			throw DeliveryException.permanent("The endpoint answered 410.");
		});
		this.greetings.send("World", "stdout");
		this.greetings.send("Night shift", "scripted");
		this.greetings.send("<b>Markup</b> stays text", "stdout");
		signIn();
		page.awaitTexts(".status", "delivered", "failed", "delivered");
		Browser.photograph(browser, "page");
		CompletableFuture<Void> release = new CompletableFuture<>();
		this.channel.script("Night shift", release::join);
		page.find("[aria-label='Retry Night shift']").sendKeys(Keys.ENTER);
		page.awaitTexts(".status", "delivered", "pending", "delivered");
		release.complete(null);
		page.awaitTexts(".status", "delivered", "delivered", "delivered");
	}

	@Test
	void historyIsPagedAndExported() {
		IntStream.rangeClosed(1, 12).forEach((number) -> this.greetings.send("n" + number, "scripted"));
		signIn();
		page.find("#older").click();
		page.awaitTexts(".name", "n2", "n1");
		assertThat(page.find("#older").isEnabled()).isFalse();
		page.find("#newer").click();
		page.awaitTexts("li:first-child .name", "n12");
		page.awaitTexts("[data-export=csv]", "Export my own as CSV");
		page.find("[data-export=csv]").click();
		Patience.eventually()
			.untilAsserted(() -> assertThat(DOWNLOADS.resolve("greetings.csv")).content(StandardCharsets.UTF_8)
				.startsWith("\uFEFFid,name,")
				.hasLineCount(13));
	}

	@Test
	void longestNameFitsAPhone() throws IOException {
		this.greetings.send("W".repeat(200), "scripted");
		page.onAPhone();
		signIn();
		page.awaitTexts(".status", "delivered");
		assertThat(browser.executeScript("return document.documentElement.scrollWidth")).isEqualTo(360L);
		Browser.photograph(browser, "phone");
	}

	@Test
	void historyIsFilteredAndAGreetingDeleted() {
		new Rows(this.app).insert(this.username, "stdout", "FAILED");
		this.greetings.send("Kept", "scripted");
		signIn();
		page.find("#status [value=FAILED]").click();
		page.awaitTexts(".status", "failed");
		page.find(".delete").click();
		browser.switchTo().alert().dismiss();
		assertThat(this.greetings.all()).hasSize(2);
		page.find(".delete").click();
		browser.switchTo().alert().accept();
		page.awaitTexts("#empty", "No such greetings.");
		assertThat(this.greetings.all()).extracting((item) -> item.get("name").asString()).containsExactly("Kept");
	}

	@Test
	void errorIsInViewOnAPhone() throws IOException {
		IntStream.range(0, 10).forEach((row) -> new Rows(this.app).insert(this.username, "removed", "FAILED"));
		page.onAPhone();
		signIn();
		for (String row : List.of("first-child", "nth-child(5)", "last-child")) {
			page.find("li:" + row + " .retry").sendKeys(Keys.ENTER);
			page.awaitTexts("#problem", "The channel 'removed' is no longer configured.");
			assertThat(browser.executeScript("""
					const box = document.getElementById('problem').getBoundingClientRect();
					const button = document.activeElement.getBoundingClientRect();
					return [box, button].every((part) => part.top >= 0 && part.bottom <= innerHeight + 1)""")).as(row)
				.isEqualTo(true);
		}
		Browser.photograph(browser, "phone-error");
	}

	@Test
	void retryUnderTheFilterIsReportedAndItsRowComesBack() {
		String name = this.channel.nameThat(HistoryPageIT::refuse);
		this.greetings.awaitStatus(this.greetings.send(name, "scripted"), "FAILED");
		signIn();
		page.find("#status [value=FAILED]").click();
		CompletableFuture<Void> release = new CompletableFuture<>();
		this.channel.script(name, release::join);
		page.find(".retry").click();
		page.awaitTexts("#retried", "The greeting for " + name + " is being retried.");
		page.awaitTexts(".name");
		release.completeExceptionally(new IllegalStateException());
		page.awaitTexts("#retried", "The greeting for " + name + " has failed again.");
		page.awaitTexts(".status", "failed");
		assertThat(page.find(".details").getText()).contains("4 attempts in all");
		new Rows(this.app).insert(this.username, "stdout", "FAILED");
		page.awaitTexts(".status", "failed", "failed");
	}

	@Test
	void retryOfWhatWasRetriedElsewhereShowsTheTrueState() {
		UUID id = new Rows(this.app).insert(this.username, "scripted", "FAILED");
		signIn();
		this.greetings.api().post("/api/greetings/" + id + "/retry").expect(202);
		page.find(".retry").click();
		page.awaitTexts("#retried", "The greeting for Row has been delivered.");
		page.awaitTexts(".status", "delivered");
		page.awaitTexts("#problem", "");
	}

	@Test
	void changeWithNoAnswerStaysInDoubtWhenTheHistoryHasBeenReadAgain() {
		new Rows(this.app).insert(this.username, "stdout", "DELIVERED");
		signIn();
		interceptChanges("Promise.resolve(new Response('', { status: 502 }))");
		new Rows(this.app).insert(this.username, "stdout", "FAILED");
		page.type("Unsent", Keys.ENTER);
		page.awaitTexts("#send #problem", "The server answered 502. The greeting for Unsent may not have been sent.");
		page.awaitTexts(".status", "failed", "delivered");
		page.awaitTexts("#send #problem", "The server answered 502. The greeting for Unsent may not have been sent.");
		assertThat(page.find("#name").getDomProperty("value")).isEqualTo("Unsent");
		interceptChanges("Promise.reject(new TypeError())");
		page.find(".delete").click();
		browser.switchTo().alert().accept();
		page.awaitTexts("#problem", "The server cannot be reached. The greeting for Row may not have been deleted.");
	}

	@Test
	void historyThatCannotBeReadIsReportedUntilTheServerAnswersAgain() {
		signIn();
		browser.executeCdpCommand("Network.enable", Map.of());
		browser.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of("*/api/*")));
		try {
			page.find("#status [value=FAILED]").click();
			page.awaitTexts("#problem", "The server cannot be reached.");
		}
		finally {
			browser.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of()));
		}
		page.awaitTexts("#problem", "");
	}

	@Test
	void nameThatIsTypedDuringASlowSendIsKept() {
		signIn();
		interceptChanges("new Promise((release) => window.release = release).then(() => real(...call))");
		page.type("First", Keys.ENTER, "Second");
		page.awaitTexts("#sending", "Sending…");
		browser.executeScript("release()");
		page.awaitTexts(".name", "First");
		page.awaitTexts("#sending", "");
		assertThat(page.find("#name").getDomProperty("value")).isEqualTo("Second");
	}

	@Test
	void olderPageStartsAtItsTopOnAPhone() {
		IntStream.range(0, 20)
			.forEach((row) -> new Rows(this.app).insert(this.username, "stdout", (row < 10) ? "FAILED" : "DELIVERED"));
		page.onAPhone();
		signIn();
		page.find("#older").click();
		page.awaitTexts("li:first-child .status", "failed");
		assertThat(
				browser.executeScript("return document.querySelector('#history li').getBoundingClientRect().top >= 0"))
			.isEqualTo(true);
	}

	// Stands in for a proxy or a network that treats all but reading in this way.
	private static void interceptChanges(String answer) {
		browser.executeScript(
				"window.real ??= fetch; fetch = (...call) => call[1].method ? " + answer + " : real(...call)");
	}

	private static void refuse() {
		throw DeliveryException.permanent("Refused.");
	}

	private void signIn() {
		page.find("#token").sendKeys(TestTokens.of(this.username, "ROLE_USER"), Keys.ENTER);
		page.awaitHistory();
	}

}
