package dev.beanwright.app.journey;

import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import dev.beanwright.app.support.Api;
import dev.beanwright.app.support.Database;
import dev.beanwright.app.support.Jar;
import dev.beanwright.app.support.greeting.GreetingApi;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The README's first steps, with the jar copied to another folder.
 */
class FirstRunIT {

	@ParameterizedTest
	@EnumSource(Database.class)
	void postedGreetingIsStillThereAfterARestart(Database kind) {
		String[] settings = Stream.concat(kind.create().stream(), Stream.of("--server.port=0")).toArray(String[]::new);
		String password;
		String location;
		// In Turkish, the capital of "i" is not "I".
		try (Jar first = Jar.runWith("-Duser.language=tr", settings)) {
			Api api = first.api();
			assertThat(first.output().lines()).contains("Application @Bean says Hey World");
			assertThat(first.output()).doesNotContain(" WARN ", " ERROR ");
			password = Pattern.compile("Generated password for admin: (\\S+)")
				.matcher(first.output())
				.results()
				.findFirst()
				.orElseThrow()
				.group(1);
			location = new GreetingApi(signIn(api, password)).post("世界").expect(201).header("Location");
			first.terminate();
			first.exitCode();
		}
		try (Jar second = Jar.runWith("-Duser.language=az", settings)) {
			assertThat(signIn(second.api(), password).get(location).text("name")).isEqualTo("世界");
			assertThat(second.output()).doesNotContain("Generated password");
		}
	}

	private static Api signIn(Api api, String password) {
		return api.withToken(api.requestToken("admin", password).expect(201).text("token"));
	}

}
