package dev.beanwright.app.settings;

import java.util.List;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.web.server.WebServerFactory;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * Warns of doubtful settings when a start has ended, well or badly: only then is it known
 * which were read. It is no bean, and so serves every command.
 */
final class MisspeltSettingsListener implements ApplicationListener<SpringApplicationEvent> {

	private static final Logger logger = LoggerFactory.getLogger(MisspeltSettingsListener.class);

	private static final String NOTES = "askedSettings";

	@Override
	public void onApplicationEvent(SpringApplicationEvent event) {
		if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
			AskedSettings.start(prepared.getEnvironment(), NOTES);
		}
		else if (event instanceof ApplicationStartedEvent started) {
			// A command or a test slice reads only some of what the server would.
			warn(started.getApplicationContext().getEnvironment(),
					started.getApplicationContext().getBeanNamesForType(WebServerFactory.class).length > 0);
		}
		else if (event instanceof ApplicationFailedEvent failed && failed.getApplicationContext() != null) {
			warn(failed.getApplicationContext().getEnvironment(), false);
		}
	}

	private static void warn(ConfigurableEnvironment environment, boolean allWereRead) {
		// Commands turn the log down, to keep their output clean.
		boolean logged = logger.isWarnEnabled()
				&& !environment.getProperty("logging.threshold.console", "").matches("(?i)error|off");
		for (String warning : AskedSettings.stop(environment, NOTES)
			.map((asked) -> new MisspeltSettings(asked, allWereRead).in(environment))
			.orElse(List.of())) {
			if (logged) {
				logger.warn("{}", warning);
			}
			else {
				System.err.println("Warning: " + warning);
			}
		}
	}

}
