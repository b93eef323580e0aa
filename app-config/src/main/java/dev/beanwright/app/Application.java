package dev.beanwright.app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

import dev.beanwright.app.command.Commands;
import dev.beanwright.app.command.Utf8Console;
import dev.beanwright.app.web.EventLoops;

/**
 * The application: every feature on the class path, and the choices in this module. It
 * has no {@code @Enable...} annotation, since a test slice would load that too.
 */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class Application {

	public static void main(String[] args) {
		Utf8Console.install();
		EventLoops.setDefaults();
		String[] typed = Utf8Console.arguments(args);
		Commands.run(typed).ifPresentOrElse(System::exit, () -> serve(typed));
	}

	private static void serve(String[] args) {
		SpringApplication.run(Application.class, args);
	}

}
