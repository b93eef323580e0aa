package dev.beanwright.app.training;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class TrainIT {

	// Each of these settings would end the start, if it were heeded.
	@Test
	void servesItsRequestsAndIgnoresTheSettingsOfTheMachine() {
		Jar jar = Jar.runIn("""
				echo hello.jobs.threads=0 > application.properties
				mkdir tmp
				export HELLO_POOLS_JDBCTHREADS=0 JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=tmp
				"$@" train 1 --spring.datasource.url=jdbc:none:real && rm application.properties && rmdir tmp
				""");

		assertThat(jar.exitCode()).as(jar::output).isZero();
		assertThat(jar.output()).containsPattern("Trained on \\d+ requests").doesNotContain(" WARN ", " ERROR ");
		assertThat(jar.filesLeft()).isEmpty();
	}

	@Test
	void needsItsLength() {
		Jar jar = Jar.run("train", "long");

		assertThat(jar.exitCode()).isEqualTo(2);
		assertThat(jar.output()).contains("Usage", "train SECONDS");
	}

}
