package dev.beanwright.app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

import dev.beanwright.app.command.Commands;
import dev.beanwright.app.command.Utf8Console;
import dev.beanwright.app.web.EventLoops;
import dev.beanwright.infra.common.ClockConfig;
import dev.beanwright.infra.common.PasswordEncoderConfig;
import dev.beanwright.infra.database.EnableDatabase;
import dev.beanwright.infra.job.EnableJobs;
import dev.beanwright.infra.outage.EnableOutageReports;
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
@EnableOutageReports
@EnableScheduling
@Import({ ClockConfig.class, PasswordEncoderConfig.class })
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
