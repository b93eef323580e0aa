package dev.beanwright.app.wiring;

import java.util.Properties;

import com.zaxxer.hikari.HikariDataSource;
import org.flywaydb.core.Flyway;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.PropertiesPropertySource;
import org.springframework.util.StringUtils;

import dev.beanwright.app.Application;

/**
 * The server's application, cut off from its data. The settings choose the same beans as
 * for the server, but nothing is migrated and the pool refuses every connection.
 */
final class DryRun implements BeanPostProcessor {

	// part h2
	// Stands in for the default database, which is thus neither made nor looked at.
	private static final String UNUSED_URL = "jdbc:h2:mem:dry-run";

	// end h2
	// without h2
	// private static final String UNUSED_URL = "jdbc:postgresql:dry-run";
	// end h2

	private DryRun() {
	}

	static SpringApplication application() {
		SpringApplication application = new SpringApplication(Application.class);
		application.addInitializers(DryRun::isolate);
		return application;
	}

	private static void isolate(ConfigurableApplicationContext context) {
		Properties settings = new Properties();
		// Spring Data would ask the database. No statement runs, so any dialect will do.
		settings.setProperty("spring.data.jdbc.dialect", "postgresql");
		if (!StringUtils.hasText(context.getEnvironment().getProperty("spring.datasource.url"))) {
			settings.setProperty("spring.datasource.url", UNUSED_URL);
		}
		context.getEnvironment().getPropertySources().addFirst(new PropertiesPropertySource("dryRun", settings));
		context.getBeanFactory().addBeanPostProcessor(new DryRun());
	}

	@Override
	public Object postProcessBeforeInitialization(Object bean, String beanName) {
		// A pool connects on first use, so it can still be closed in time.
		if (bean instanceof HikariDataSource pool) {
			pool.close();
		}
		// Switching Flyway off would take its beans out of the report.
		if (bean instanceof FlywayMigrationInitializer) {
			return new FlywayMigrationInitializer(Flyway.configure().load(), (flyway) -> {
			});
		}
		return bean;
	}

}
