package dev.beanwright.app.command;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class CommandLineIT {

	@Test
	void sayGreetsEachNameAndDoesNothingElse() {
		Jar say = Jar.run("say", "One", "Two words", "say");
		assertThat(say.exitCode()).isZero();
		assertThat(say.output().lines()).containsExactly("Application @Bean says Hey One",
				"Application @Bean says Hey Two words", "Application @Bean says Hey say");
		assertThat(say.folder().resolve("data")).doesNotExist();
	}

	@Test
	void unknownChannelEndsWithAReport() {
		Jar say = Jar.run("--hello.channel=pigeon", "say");
		assertThat(say.exitCode()).isOne();
		assertThat(say.output()).containsSubsequence("Description:", "'pigeon'", "Action:", "stdout");
	}

	@Test
	void unknownCommandPrintsTheUsage() {
		Jar jar = Jar.run("shout");
		assertThat(jar.exitCode()).isEqualTo(2);
		assertThat(jar.output()).contains("Unknown command 'shout'", "say [NAME...]");
	}

}
