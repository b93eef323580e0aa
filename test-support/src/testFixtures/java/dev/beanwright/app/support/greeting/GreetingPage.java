package dev.beanwright.app.support.greeting;

import java.util.Map;

import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Patience;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The greetings' page in a browser.
 */
public record GreetingPage(ChromeDriver browser) {

	/**
	 * Opens the page as a new visitor.
	 */
	public void open(Api server) {
		this.browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
		this.browser.get(server.base() + "/");
		this.browser.executeScript("sessionStorage.clear()");
		this.browser.navigate().refresh();
		this.browser.manage().logs().get("browser");
	}

	public void onAPhone() {
		this.browser.executeCdpCommand("Emulation.setDeviceMetricsOverride",
				Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
	}

	public WebElement find(String selector) {
		return this.browser.findElement(By.cssSelector(selector));
	}

	public void type(CharSequence... keys) {
		this.browser.switchTo().activeElement().sendKeys(keys);
	}

	public void awaitHistory() {
		Patience.eventually().until(() -> !find("#newer").isEnabled());
	}

	public void awaitTexts(String selector, String... texts) {
		Patience.eventually()
			.ignoreException(StaleElementReferenceException.class)
			.untilAsserted(() -> assertThat(this.browser.findElements(By.cssSelector(selector)))
				.extracting(WebElement::getText)
				.containsExactly(texts));
	}

}
