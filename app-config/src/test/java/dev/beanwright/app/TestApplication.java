package dev.beanwright.app;

import java.util.ArrayList;
import java.util.List;

import org.springframework.boot.SpringApplication;

import dev.beanwright.app.support.PostgresServer;

/**
 * What {@code mvn spring-boot:test-run} starts: the application on the tests' PostgreSQL,
 * whose data ends with it.
 */
public final class TestApplication {

	private TestApplication() {
	}

	public static void main(String[] args) {
		PostgresServer server = PostgresServer.start();
		// These run after the application has closed.
		SpringApplication.getShutdownHandlers().add(server::close);
		List<String> settings = new ArrayList<>(server.createDatabase());
		settings.addAll(List.of(args));
		Application.main(settings.toArray(String[]::new));
	}

}
