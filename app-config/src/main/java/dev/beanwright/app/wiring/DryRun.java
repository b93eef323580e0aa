package dev.beanwright.app.wiring;

import java.util.Map;

import com.zaxxer.hikari.HikariDataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;

import dev.beanwright.app.Application;

/**
 * The server's application, cut off from its data. The settings choose the same beans as
 * for the server, PostgreSQL's included, but every connection goes to a database in
 * memory.
 */
final class DryRun implements BeanPostProcessor {

	private static final String URL = "jdbc:h2:mem:dry-run";

	private static final String DRIVER = "org.h2.Driver";

	// Flyway may have been given a connection of its own, and the data folder must not be
	// made.
	private static final Map<String, Object> SETTINGS = Map.of("spring.flyway.url", URL, "spring.flyway.user", "",
			"spring.flyway.password", "", "spring.flyway.driver-class-name", DRIVER, "hello.data-dir",
			"${java.io.tmpdir}");

	private DryRun() {
	}

	static SpringApplication application() {
		SpringApplication application = new SpringApplication(Application.class);
		application.addInitializers(DryRun::isolate);
		return application;
	}

	private static void isolate(ConfigurableApplicationContext context) {
		context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("dryRun", SETTINGS));
		context.getBeanFactory().addBeanPostProcessor(new DryRun());
	}

	@Override
	public Object postProcessAfterInitialization(Object bean, String beanName) {
		// A pool connects on first use, so it can still be pointed elsewhere.
		if (bean instanceof HikariDataSource pool) {
			pool.setJdbcUrl(URL);
			pool.setDriverClassName(DRIVER);
			pool.setUsername("");
			pool.setPassword("");
			pool.getDataSourceProperties().clear();
			pool.setSchema(null);
			pool.setConnectionInitSql(null);
		}
		return bean;
	}

}
