package dev.beanwright.app.greeting;

import java.util.UUID;

import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.RunningApp;
import dev.beanwright.app.support.greeting.Rows;

import static org.assertj.core.api.Assertions.assertThat;

class H2FilterPlanTests {

	private final RunningApp app = RunningApp.shared(Database.H2);

	@Test
	void findsTheNextChannelWithoutReadingTheRowsOfTheLast() {
		String channel = "gone-" + UUID.randomUUID();
		for (int row = 0; row < 20; row++) {
			new Rows(this.app).insert("someone", channel, "DELIVERED");
		}
		new Rows(this.app).insert("someone", channel + "-next", "DELIVERED");

		JdbcClient jdbc = this.app.bean(JdbcClient.class);
		assertThat(jdbc.sql(this.app.bean(FilteredGreetings.class).nextChannelSql())
			.param(channel)
			.query(String.class)
			.single()).isEqualTo(channel + "-next");
		assertThat(jdbc.sql("explain analyze " + this.app.bean(FilteredGreetings.class).nextChannelSql())
			.param(channel)
			.query(String.class)
			.single()).contains("/* scanCount: 1 */");
	}

}
