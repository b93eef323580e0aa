package dev.beanwright.app.journey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Answer;
import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Concurrently;
import dev.beanwright.app.support.Installed;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Patience;
import dev.beanwright.app.support.PostgresDatabase;
import dev.beanwright.app.support.Relay;
import dev.beanwright.app.support.Scratch;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Databases that are still there, but cannot do their job.
 */
class OutageFaultsIT {

	private final Ledger ledger = new Ledger("stdout");

	@AutoClose
	private Jar jar;

	// part h2
	@Test
	void fullDiskUnderH2() {
		Installed.require("prlimit");
		Path folder = Scratch.folder();
		serve(List.of("--hello.data-dir=" + folder));
		// Somewhere in the file, and beyond the output, which is the evidence.
		LongSupplier limit = () -> Math.max(folder.resolve("app.mv.db").toFile().length() / 2,
				this.jar.output().length() + 200_000);
		survives(() -> this.jar.limitFileSize(Long.toString(limit.getAsLong())),
				() -> this.jar.limitFileSize("unlimited"));
	}
	// end h2

	@Test
	void readOnlyPostgres() {
		PostgresDatabase database = PostgresDatabase.create("");
		serve(database.settings());
		survives(() -> {
			database.setReadOnly(true);
			database.dropConnections();
			// The fault is the new connections, and not the loss of the old ones.
			Patience.eventually()
				.until(() -> database.jdbc()
					.sql("""
							select count(*) > 1 from pg_stat_activity where datname = current_database()""")
					.query(Boolean.class)
					.single());
		}, () -> database.setReadOnly(false));
	}

	@Test
	void silentPostgres() throws IOException {
		PostgresDatabase database = PostgresDatabase.create("");
		try (Relay relay = new Relay(database.host(), database.port())) {
			// A shorter limit only shortens the wait of the calls that are under way.
			serve(database.via(relay.port()).settings(),
					"--spring.datasource.hikari.data-source-properties.socketTimeout=3");
			survives(() -> relay.setSilent(true), () -> relay.setSilent(false));
		}
	}

	private void serve(List<String> database, String... settings) {
		List<String> all = new ArrayList<>(database);
		all.add("--hello.jobs.heartbeat=500ms");
		this.jar = Jar.serve(all, settings);
	}

	private void survives(Runnable fault, Runnable cure) {
		Api anonymous = this.jar.api();
		Api admin = anonymous.signIn("admin");
		for (int round = 0; round < Ledger.ROUNDS; round++) {
			this.ledger.during(List.of(admin), () -> {
				fault.run();
				Patience.eventually().until(() -> anonymous.get("/actuator/health/readiness").status() == 503);
				List<Supplier<Answer>> checks = List.of(() -> anonymous.get("/actuator/health/liveness").expect(200),
						() -> anonymous.get("/actuator/health/readiness").expect(503),
						() -> new GreetingApi(admin).post("Refused").expectProblem(503, "Try again"));
				Concurrently.run(checks.size(), (index) -> checks.get(index).get());
				cure.run();
				this.ledger.awaitMore(50);
			});
		}
		Patience.eventually().until(() -> anonymous.get("/actuator/health/readiness").status() == 200);
		this.ledger.assertAllDelivered(admin, () -> Ledger.namesPrintedBy(this.jar).toList());
		assertThat(this.jar.output()).contains("The database is unavailable").doesNotContain("\tat ");
	}

}
