package dev.beanwright.app.settings;

import java.util.Locale;

import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.context.ApplicationListener;

/**
 * Replaces a default locale, such as Turkish, in which "i" and "I" are different letters.
 * Spring Data changes the case of column names by that locale.
 */
final class PlainCaseLocale implements ApplicationListener<ApplicationStartingEvent> {

	@Override
	public void onApplicationEvent(ApplicationStartingEvent event) {
		if (!"i".toUpperCase(Locale.getDefault()).equals("I")) {
			Locale.setDefault(Locale.ROOT);
		}
	}

}
