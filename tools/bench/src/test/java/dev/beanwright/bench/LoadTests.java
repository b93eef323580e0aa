package dev.beanwright.bench;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class LoadTests {

	@Test
	void readsTheLineThatTheScriptPrints() {
		Load load = Load
			.parse("Requests/sec: 9\nresult micros=2000000 p50=1500 p99=8000 broken=0 201=30 503=8 201=2\n");
		assertThat(load).isEqualTo(new Load(2, 1.5, 8, 0, Map.of(201, 32L, 503, 8L), Map.of()));
		assertThat(load.expect(201, 503).rate()).isEqualTo(20);
		assertThat(load.rateOf(503)).isEqualTo(4);
	}

	@Test
	void readsTheLatencyOfEachStatus() {
		Load load = Load.parse("result micros=1 p50=1 p99=1 broken=0\nstatus 503 p99=2500\nstatus 201 p99=90000\n");
		assertThat(load.p99MillisByStatus()).isEqualTo(Map.of(201, 90.0, 503, 2.5));
	}

	@Test
	void errorsSilenceAndLostConnectionsDoNotPassForSpeed() {
		for (String end : List.of("broken=0 200=99 401=1", "broken=0", "broken=1 200=99")) {
			Load load = Load.parse("result micros=1 p50=1 p99=1 " + end);
			assertThatExceptionOfType(CannotMeasureException.class).as(end).isThrownBy(() -> load.expect(200));
		}
	}

	@Test
	void outputWithNoResultIsQuoted() {
		assertThatExceptionOfType(CannotMeasureException.class).isThrownBy(() -> Load.parse("unable to connect"))
			.withMessageContaining("unable to connect");
	}

}
