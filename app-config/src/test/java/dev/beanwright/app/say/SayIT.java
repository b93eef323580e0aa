package dev.beanwright.app.say;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.support.Jar;

import static org.assertj.core.api.Assertions.assertThat;

class SayIT {

	@Test
	void sayGreetsEachNameAndDoesNothingElse() {
		Jar say = Jar.run("say", "One", "Two words", "say", "--spring.main.web-application-type=reactive");
		assertThat(say.exitCode()).isZero();
		assertThat(say.output().lines()).containsExactly("Application @Bean says Hey One",
				"Application @Bean says Hey Two words", "Application @Bean says Hey say");
		assertThat(say.filesLeft()).isEmpty();
	}

	@Test
	void unknownChannelEndsWithAReport() {
		Jar say = Jar.run("--hello.channel=pigeon", "say");
		assertThat(say.exitCode()).isOne();
		assertThat(say.output()).containsSubsequence("Description:", "'pigeon'", "Action:", "stdout");
	}

	@Test
	void textSurvivesALocaleThatKnowsOnlyAscii() {
		Jar say = Jar.runIn("LC_ALL=C exec \"$@\" say \"$(printf 'Jos\\303\\251 \\346\\235\\216')\"");
		assertThat(say.exitCode()).isZero();
		assertThat(say.output().lines()).containsExactly("Application @Bean says Hey José 李");
	}

	@Test
	void misspeltSettingIsWarnedOfAndNotRefused() {
		Jar say = Jar.run("say", "--hello.chanel=other");
		assertThat(say.exitCode()).isZero();
		assertThat(say.output()).containsSubsequence("hello.chanel", "Did you mean hello.channel?", "Hey World");
	}

}
