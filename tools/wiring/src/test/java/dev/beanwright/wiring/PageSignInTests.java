package dev.beanwright.wiring;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

import dev.beanwright.wiring.sample.ShopApplication;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The page's form, in front of an application that guards the endpoint with tokens.
 */
class PageSignInTests {

	private static final Guard GUARD = new Guard();

	private static ConfigurableApplicationContext context;

	private static ChromeDriver browser;

	@BeforeAll
	static void start() {
		browser = Browser.open();
		SpringApplication application = ShopApplication.application(WebApplicationType.SERVLET);
		application.addInitializers((GenericApplicationContext shop) -> shop.registerBean(Guard.class, () -> GUARD));
		context = application.run("--management.endpoints.web.exposure.include=wiring", "--wiring.token-path=/tokens");
	}

	@AfterAll
	static void stop() {
		Optional.ofNullable(browser).ifPresent(ChromeDriver::quit);
		Optional.ofNullable(context).ifPresent(ConfigurableApplicationContext::close);
	}

	@BeforeEach
	void openPage() {
		browser.get(ShopApplication.address(context) + "/wiring");
		Browser.await(browser, "#status", "The report needs you to sign in.");
	}

	@Test
	void rightPasswordReplacesTheErrorWithProgress() {
		signIn("ada", "wrong");
		Browser.await(browser, "#status", "Wrong username or password.");
		GUARD.report = new CompletableFuture<>();
		try {
			signIn(" ada ", "right");
			Browser.await(browser, "#status", "Reading the report");
		}
		finally {
			GUARD.report.complete(true);
		}
		assertThat(Browser.await(browser, "#explanation", "till")).contains("Got localClock");
	}

	@Test
	void lockoutIsPutIntoWords() {
		signIn("locked", "right");
		assertThat(Browser.await(browser, "#status", "Too many attempts")).endsWith("Try again in 2 minutes.");
	}

	@Test
	void signingOutRevokesTheTokenAndRemovesTheReport() {
		signIn("ada", "right");
		Browser.await(browser, "#explanation", "till");
		browser.findElement(By.id("sign-out")).click();
		Browser.await(browser, "#status", "You are signed out.");
		assertThat(GUARD.revoked).succeedsWithin(Duration.ofMinutes(1));
		assertThat(browser.getPageSource()).doesNotContain("localClock");
		assertThat(browser.findElement(By.id("sign-in")).isDisplayed()).isTrue();
	}

	@Test
	void endedTokenLeadsToASignInAndThenToTheAnswer() {
		signIn("ada", "right");
		Browser.await(browser, "#explanation", "till");
		GUARD.revoked.complete(true);
		browser.executeScript("location.hash = 'bean=InstantSource'");
		Browser.await(browser, "#status", "Your sign-in has ended. Sign in again.");
		signIn("ada", "right");
		assertThat(Browser.await(browser, "#explanation", "Beans of that type")).contains("localClock", "utcClock")
			.doesNotContain("Nothing of that name");
	}

	private static void signIn(String username, String password) {
		WebElement field = browser.findElement(By.name("username"));
		field.clear();
		field.sendKeys(username, Keys.TAB, password, Keys.ENTER);
	}

	static class Guard extends HttpFilter {

		volatile CompletableFuture<Boolean> report = CompletableFuture.completedFuture(true);

		volatile CompletableFuture<Boolean> revoked = new CompletableFuture<>();

		@Override
		protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
				throws IOException, ServletException {
			String route = request.getMethod() + " " + request.getRequestURI();
			String authorization = request.getHeader("Authorization");
			if (route.startsWith("GET /wiring")) {
				chain.doFilter(request, response);
			}
			else if (route.equals("POST /tokens")) {
				issue(new String(Base64.getDecoder().decode(authorization.substring("Basic ".length())),
						StandardCharsets.UTF_8), response);
			}
			else if (this.revoked.isDone() || !"Bearer token".equals(authorization)) {
				response.setStatus(401);
			}
			else if (route.equals("DELETE /tokens/7")) {
				this.revoked.complete(true);
			}
			else {
				this.report.join();
				chain.doFilter(request, response);
			}
		}

		private void issue(String credentials, HttpServletResponse response) throws IOException {
			if (credentials.equals("ada:right")) {
				this.revoked = new CompletableFuture<>();
				response.getWriter().write("{\"id\": \"7\", \"token\": \"token\"}");
			}
			else {
				response.setStatus(credentials.startsWith("locked:") ? 429 : 401);
				response.setHeader("Retry-After", "90");
			}
		}

	}

}
