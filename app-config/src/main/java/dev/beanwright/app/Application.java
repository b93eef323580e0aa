package dev.beanwright.app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;

import dev.beanwright.app.command.Commands;
import dev.beanwright.infra.common.ClockConfig;
import dev.beanwright.infra.common.PasswordEncoderConfig;
import dev.beanwright.infra.database.EnableDatabase;
import dev.beanwright.infra.job.EnableJobs;
import dev.beanwright.infra.pool.EnableBlockingPools;
import dev.beanwright.infra.web.EnableJsonApi;

/**
 * The application: the shared infrastructure that it opts into, and every feature below
 * this package.
 */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
@EnableBlockingPools
@EnableDatabase
@EnableJobs
@EnableJsonApi
@Import({ ClockConfig.class, PasswordEncoderConfig.class })
public class Application {

	public static void main(String[] args) {
		Commands.run(args).ifPresentOrElse(System::exit, () -> serve(args));
	}

	private static void serve(String[] args) {
		SpringApplication.run(Application.class, args);
	}

}
