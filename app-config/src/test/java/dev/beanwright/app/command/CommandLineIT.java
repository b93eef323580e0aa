package dev.beanwright.app.command;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class CommandLineIT {

	@Test
	void versionIsPrintedAndNothingIsTouched() {
		Jar jar = Jar.run("--version");
		assertThat(jar.exitCode()).isZero();
		assertThat(jar.output()).matches("\\d+\\.\\d+\\S*\\R");
		assertThat(jar.filesLeft()).isEmpty();
	}

	@Test
	void unknownCommandPrintsTheUsage() {
		Jar jar = Jar.run("shout");
		assertThat(jar.exitCode()).isEqualTo(2);
		assertThat(jar.output()).contains("Unknown command 'shout'", "Usage:");
	}

}
