package dev.beanwright.app.say;

import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;

import dev.beanwright.app.channel.Channels;
import dev.beanwright.app.command.Command;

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
		ApplicationContext context = new SpringApplicationBuilder(ChannelsOnlyConfig.class).web(WebApplicationType.NONE)
			// The server's settings file may ask for a web server, and would win.
			.contextFactory((type) -> new AnnotationConfigApplicationContext())
			.bannerMode(Banner.Mode.OFF)
			.properties("logging.level.root=error")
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
