package dev.beanwright.app.say;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.command.Command;
import dev.beanwright.app.command.Commands;

/**
 * Runs {@link AppCommand} in a context that holds only the channels: no server, database
 * or auto-configuration, beyond what a channel imports.
 */
public final class SayCommand implements Command {

	@Override
	public String name() {
		return "say";
	}

	@Override
	public String usage() {
		return "[NAME...]  greets each name on the default channel";
	}

	@Override
	public int run(String... args) {
		// Boot would warm up JSON and validation for a server, and wait until it is done.
		System.setProperty("spring.backgroundpreinitializer.ignore", "true");
		ApplicationContext context = Commands.withoutServer(ChannelsOnlyConfig.class)
			// No HTTP client is built unless a channel needs one.
			.lazyInitialization(true)
			.run(args);
		return SpringApplication.exit(context);
	}

	// Not a @Configuration, so the server's component scan passes it by.
	@ComponentScan(basePackageClasses = Channels.class)
	@ConfigurationPropertiesScan(basePackageClasses = Channels.class)
	@Import(AppCommand.class)
	static class ChannelsOnlyConfig {

	}

}
