package dev.beanwright.app.settings;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationContextInitializedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;

/**
 * Warns of misspelt settings before any bean is made, so that the warning also precedes a
 * failure that they cause. It is no bean, and so serves every command.
 */
final class MisspeltSettingsListener implements ApplicationListener<ApplicationContextInitializedEvent> {

	private static final Logger logger = LoggerFactory.getLogger(MisspeltSettingsListener.class);

	@Override
	public void onApplicationEvent(ApplicationContextInitializedEvent event) {
		Environment environment = event.getApplicationContext().getEnvironment();
		// Commands turn the log down, to keep their output clean.
		boolean logged = logger.isWarnEnabled()
				&& !environment.getProperty("logging.threshold.console", "").matches("(?i)error|off");
		for (String warning : new MisspeltSettings().in(environment)) {
			if (logged) {
				logger.warn("{}", warning);
			}
			else {
				System.err.println("Warning: " + warning);
			}
		}
	}

}
