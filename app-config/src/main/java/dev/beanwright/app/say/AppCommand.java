package dev.beanwright.app.say;

import java.util.List;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.stereotype.Component;

import dev.beanwright.app.channel.DefaultHelloConfig;
import dev.beanwright.hello.DeliveryException;
import dev.beanwright.hello.Hello;

/**
 * Greets the names on the command line, or the world, once the application has started.
 * It knows {@link Hello} and no implementation of it.
 */
@Component
class AppCommand implements ApplicationRunner, ExitCodeGenerator {

	private static final Logger logger = LoggerFactory.getLogger(AppCommand.class);

	private final Hello hello;

	private int exitCode;

	AppCommand(@Qualifier(DefaultHelloConfig.DEFAULT_HELLO) Hello hello) {
		this.hello = hello;
	}

	@Override
	public void run(ApplicationArguments arguments) {
		List<String> names = arguments.getNonOptionArgs();
		for (String name : names.isEmpty() ? List.of("World") : names) {
			try {
				this.hello.sayHello(name);
			}
			catch (DeliveryException ex) {
				// A channel that is down must not keep the server from starting.
				logger.error("A greeting was not delivered. {}", ex.getMessage());
				this.exitCode = 1;
			}
		}
	}

	@Override
	public int getExitCode() {
		return this.exitCode;
	}

}
