package dev.beanwright.app.widget;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.testcontainers.service.connection.ServiceConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.junit.jupiter.Testcontainers;
import org.testcontainers.postgresql.PostgreSQLContainer;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The everyday way to a real database, where Docker works.
 */
@SpringBootTest
@Testcontainers(disabledWithoutDocker = true)
class WidgetsOnPostgresIT {

	@Container
	@ServiceConnection
	private static final PostgreSQLContainer POSTGRES = new PostgreSQLContainer("postgres:17-alpine");

	@Test
	void containerTakesThePlaceOfTheDefaultDatabase(@Autowired Widgets widgets, @Autowired JdbcClient jdbc) {
		Widget saved = widgets.save(new Widget(null, null, "ann", "Hers", List.of(new Widget.Part(2))));
		assertThat(widgets.findById(saved.id())).hasValue(saved);
		assertThat(jdbc.sql("select current_database()").query(String.class).single())
			.isEqualTo(POSTGRES.getDatabaseName());
	}

}
