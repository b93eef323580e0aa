package dev.beanwright.wiring;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.Plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

@ExtendWith(OutputCaptureExtension.class)
class FailedStartTests {

	private static final String NONE = """
			The start failed: car needs a bean of type Fixtures$Engine for its @Bean parameter engine, and there is none.
			\\- no diesel from dev.beanwright.wiring.FailedStartTests$NoEngine#diesel
			   \\- kept out: @Profile("road") did not match: profile road is not active
			""";

	@Test
	void noCandidateIsExplainedByWhatKeptItOut(CapturedOutput output) {
		assertThat(WhyCommand.run(Fixtures.application(NoEngine.class), "car")).isOne();
		assertThat(output.getOut()).startsWith(NONE).containsSubsequence("car (", "got nothing [absent]");
	}

	@Test
	void severalCandidatesAreShownWithTheirOrigins(CapturedOutput output) {
		assertThat(WhyCommand.run(Fixtures.application(TwoEngines.class), "car")).isOne();
		assertThat(output.getOut()).containsSubsequence("and there are several.",
				"via FailedStartTests$TwoEngines > @Import > FailedStartTests$Spare", "car (",
				"it is one of several, and nothing breaks the tie");
	}

	@Test
	void tieThatWasNotReachedYetIsForecast() {
		Wiring wiring = Fixtures.given("a", "b").and("car", ByConstructor.class, Fixtures.LAZY).wiring();
		assertThat(Fixtures.why(wiring, "car")).contains("would find a, b, and nothing breaks the tie");
	}

	@Test
	void cycleIsNamedPointByPoint(CapturedOutput output) {
		assertThat(WhyCommand.run(Fixtures.application(Cycle.class), "key")).isOne();
		assertThat(output.getOut()).containsSubsequence("there is a cycle, key > safe > key.",
				"key needs safe (@Bean parameter safe: Long)", "safe needs key (@Bean parameter key: String)", "key (");
	}

	@Test
	void failureInABeansOwnCodeKeepsItsMessageOutOfTheAnswer(CapturedOutput output) {
		assertThat(WhyCommand.run(Fixtures.application(Throwing.class), "lock")).isOne();
		assertThat(output.getOut()).startsWith("The start failed: creating lock ended in java.lang.IllegalState")
			.contains("lock (")
			.doesNotContain("hunter2");
		assertThat(output.getErr()).contains("hunter2");
	}

	@Test
	void bootsOwnReportGainsTheSameLines(CapturedOutput output) {
		assertThatExceptionOfType(UnsatisfiedDependencyException.class)
			.isThrownBy(Fixtures.application(NoEngine.class)::run);
		assertThat(output.getOut().replace("\r", "")).containsSubsequence("APPLICATION FAILED TO START",
				"required a bean of type", "Wiring:", NONE, "Action:", "Consider");
	}

	static class NoEngine {

		@Bean
		@Profile("road")
		public Engine diesel() {
			return new Plain();
		}

		@Bean
		public ByConstructor car(Engine engine) {
			return new ByConstructor(engine);
		}

	}

	@Import(Spare.class)
	static class TwoEngines extends NoEngine {

		@Bean
		public Engine petrol() {
			return new Plain();
		}

	}

	static class Spare {

		@Bean
		public Engine electric() {
			return new Plain();
		}

	}

	static class Cycle {

		@Bean
		public String key(Long safe) {
			return "";
		}

		@Bean
		public Long safe(String key) {
			return 0L;
		}

	}

	static class Throwing {

		@Bean
		public Object lock() {
			throw new IllegalStateException("hunter2 is the wrong password");
		}

	}

}
