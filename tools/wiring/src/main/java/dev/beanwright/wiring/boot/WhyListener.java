package dev.beanwright.wiring.boot;

import java.util.Arrays;

import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.context.ApplicationListener;

import dev.beanwright.wiring.WhyCommand;

/**
 * Gives any application the {@link WhyCommand} when its first argument is {@code why}.
 */
final class WhyListener implements ApplicationListener<ApplicationStartingEvent> {

	@Override
	@SuppressWarnings("SystemExitOutsideMain") // The command stands in for main.
	public void onApplicationEvent(ApplicationStartingEvent event) {
		String[] args = event.getArgs();
		if (args.length > 0 && args[0].equals("why")) {
			System.exit(WhyCommand.run(event.getSpringApplication(), Arrays.copyOfRange(args, 1, args.length)));
		}
	}

}
