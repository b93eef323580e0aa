package dev.beanwright.app.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/**
 * Starts a headless Chromium, if one is {@link Installed}.
 */
public final class Browser {

	private Browser() {
	}

	public static ChromeDriver open(Path downloads) {
		// Chrome first: on GitHub's runners, Chromium finds no usable sandbox.
		File browser = Installed.require("google-chrome", "chromium", "chromium-browser");
		File driver = Installed.require("chromedriver");
		ChromeOptions options = new ChromeOptions().setBinary(browser)
			.addArguments("--headless", "--disable-gpu", "--disable-quic", "--disable-background-networking",
					"--disable-component-update", "--disable-dev-shm-usage", "--window-size=900,760",
					"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
		if ("root".equals(System.getProperty("user.name"))) {
			options.addArguments("--no-sandbox");
		}
		options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
		options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of("browser", "ALL"));
		return new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
	}

	/**
	 * Saves a picture of the window in {@code target/screenshots}.
	 */
	public static void photograph(ChromeDriver browser, String name) throws IOException {
		Path folder = Files.createDirectories(Path.of("target", "screenshots"));
		Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
	}

}
