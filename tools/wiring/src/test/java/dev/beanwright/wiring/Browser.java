package dev.beanwright.wiring;

import java.io.File;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Headless Chromium. Without it, a test is skipped, unless it runs in CI.
 */
final class Browser {

	private Browser() {
	}

	static ChromeDriver open() {
		// Chrome first: on GitHub's runners, Chromium finds no usable sandbox.
		Optional<File> chromium = onPath("google-chrome").or(() -> onPath("chromium"));
		Optional<File> driver = onPath("chromedriver");
		boolean installed = chromium.isPresent() && driver.isPresent();
		assumeThat(installed || System.getenv("CI") != null).as("chromium and chromedriver are on PATH").isTrue();
		ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow())
			.addArguments("--headless=new", "--disable-background-networking", "--window-size=1400,900");
		if ("root".equals(System.getProperty("user.name"))) {
			options.addArguments("--no-sandbox");
		}
		return new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
				options);
	}

	/** Waits for an element to show a text, and returns all that it shows. */
	static String await(ChromeDriver browser, String selector, String text) {
		new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(50))
			.until(ExpectedConditions.textToBePresentInElementLocated(By.cssSelector(selector), text));
		return browser.findElement(By.cssSelector(selector)).getText();
	}

	private static Optional<File> onPath(String program) {
		return Stream.of(System.getenv("PATH").split(File.pathSeparator))
			.map((folder) -> new File(folder, program))
			.filter(File::canExecute)
			.findFirst();
	}

}
