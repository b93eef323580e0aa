package dev.beanwright.app.web;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class EventLoopsIT {

	@Test
	void connectionsAreAcceptedOnAThreadThatServesNoRequest() {
		try (Jar jar = Jar.serve(Database.DEFAULT.create(), "--logging.pattern.console=%thread %message%n",
				"--logging.level.reactor.netty.transport.ServerTransport=debug")) {
			jar.api().get("/actuator/health/liveness").expect(200);

			assertThat(jar.output()).containsPattern("(?m)^reactor-http-select-.* Bound new server");
		}
	}

}
