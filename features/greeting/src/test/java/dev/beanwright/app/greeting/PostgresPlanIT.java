package dev.beanwright.app.greeting;

import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionOperations;

import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.RunningApp;

import static org.assertj.core.api.Assertions.assertThat;

class PostgresPlanIT {

	@Test
	void rareOwnersPageReadsFewRowsAfterManyPagesOfABusyOne() {
		try (RunningApp app = RunningApp.start(PostgresDatabase.create("").settings())) {
			JdbcClient jdbc = app.bean(JdbcClient.class);
			jdbc.sql(
					"""
							insert into greeting (id, owner, name, channel, status, attempts, created_at)
							select gen_random_uuid(), case when n <= 10 then 'rare' else 'busy' end, 'World', 'stdout', 'DELIVERED', 1, now()
							from generate_series(1, 20000) n""")
				.update();
			jdbc.sql("analyze greeting").update();
			GreetingRepository greetings = app.bean(GreetingRepository.class);

			// One transaction, since each connection keeps its own plans.
			long rowsRead = app.bean(TransactionOperations.class).execute((transaction) -> {
				for (int page = 0; page < 20; page++) {
					greetings.findOwnedBefore("busy", Long.MAX_VALUE, 51);
				}
				long before = rowsReadSoFar(jdbc);
				assertThat(greetings.findOwnedBefore("rare", Long.MAX_VALUE, 51)).hasSize(10);
				return rowsReadSoFar(jdbc) - before;
			});

			assertThat(rowsRead).isBetween(10L, 100L);
		}
	}

	private static long rowsReadSoFar(JdbcClient jdbc) {
		return jdbc.sql("select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname = 'greeting'")
			.query(Long.class)
			.single();
	}

}
