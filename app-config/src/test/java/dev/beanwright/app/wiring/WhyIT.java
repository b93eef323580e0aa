package dev.beanwright.app.wiring;

import java.util.ArrayList;
import java.util.List;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.Scratch;

import static org.assertj.core.api.Assertions.assertThat;

class WhyIT {

	@Test
	void explainsAServerBeanWhileTheServerHoldsItsFileAndPort() {
		List<String> database = Database.DEFAULT.create();
		try (Jar server = Jar.serve(database)) {
			Api api = server.api();
			List<String> args = new ArrayList<>(
					List.of("why", "apiSecurityWebFilterChain", "--server.port=" + api.base().getPort()));
			args.addAll(database);
			try (Jar why = Jar.run(args.toArray(String[]::new))) {
				assertThat(why.exitCode()).as(why::output).isZero();
				assertThat(why.output()).startsWith("apiSecurityWebFilterChain (")
					.contains("got bearerAuthenticator [only-candidate]");
				assertThat(why.output().lines().skip(1)).as("nothing but the answer")
					.allMatch((line) -> line.matches("[-+|\\\\ ]{3}.*"));
			}
			api.get("/actuator/health/readiness").expect(200);
		}
	}

	@Test
	void explainsThePostgresBeansWithoutConnecting() {
		String nobodyListens = "jdbc:postgresql://127.0.0.1:" + Scratch.port() + "/hello";
		try (Jar why = Jar.run("why", "DataSource", "--spring.datasource.url=" + nobodyListens,
				"--spring.flyway.url=" + nobodyListens)) {
			assertThat(why.exitCode()).as(why::output).isZero();
			assertThat(why.output()).startsWith("postgresDataSource (");
		}
	}

	@Test
	void missSuggestsNamesAndLeavesNoFile() {
		try (Jar why = Jar.run("why", "bearerAuthenticater")) {
			assertThat(why.exitCode()).isOne();
			assertThat(why.output()).startsWith("No bean has the name or type 'bearerAuthenticater'.")
				.contains("bearerAuthenticator");
			assertThat(why.filesLeft()).isEmpty();
		}
	}

}
