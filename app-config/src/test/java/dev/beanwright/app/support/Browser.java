package dev.beanwright.app.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

import static org.assertj.core.api.Assumptions.assumeThat;

/**
 * Starts a headless Chromium from the {@code PATH}. Without one the test is skipped,
 * except in CI, where it fails.
 */
public final class Browser {

	private Browser() {
	}

	public static ChromeDriver open(Path downloads) {
		Optional<File> browser = find("chromium", "chromium-browser", "google-chrome");
		Optional<File> driver = find("chromedriver");
		if (System.getenv("CI") == null) {
			assumeThat(browser.isPresent() && driver.isPresent()).as("Chromium and its driver are installed").isTrue();
		}
		ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow())
			.addArguments("--headless", "--disable-gpu", "--disable-quic", "--disable-background-networking",
					"--disable-component-update", "--disable-dev-shm-usage", "--window-size=900,760",
					"--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
		if ("root".equals(System.getProperty("user.name"))) {
			options.addArguments("--no-sandbox");
		}
		options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
		options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of("browser", "ALL"));
		return new ChromeDriver(new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
				options);
	}

	/**
	 * Saves a picture of the window in {@code target/screenshots}.
	 */
	public static void photograph(ChromeDriver browser, String name) throws IOException {
		Path folder = Files.createDirectories(Path.of("target", "screenshots"));
		Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
	}

	private static Optional<File> find(String... names) {
		return Stream.of(System.getenv("PATH").split(File.pathSeparator))
			.flatMap((folder) -> Stream.of(names).map((name) -> new File(folder, name)))
			.filter(File::canExecute)
			.findFirst();
	}

}
