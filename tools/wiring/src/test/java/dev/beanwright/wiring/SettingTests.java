package dev.beanwright.wiring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.SystemEnvironmentPropertySource;

import static org.assertj.core.api.Assertions.assertThat;

class SettingTests {

	private static final String BOUND = "@ConfigurationProperties";

	private static Wiring wiring;

	@BeforeAll
	static void inspect(@TempDir Path folder) throws IOException {
		Path file = Files.writeString(folder.resolve("mail.properties"), """
				mail.host=file-secret
				mail.reply-to=file-secret
				mail.passwords.key-secret=file-secret
				""");
		SpringApplication application = Fixtures.application(MailConfig.class);
		application.addInitializers((context) -> context.getEnvironment()
			.getPropertySources()
			.addFirst(new SystemEnvironmentPropertySource("test-systemEnvironment", Map.of("MAIL_REPLYTO", "secret"))));
		wiring = Wiring.inspect(application, "--mail.host=argument-secret", "--spring.config.import=" + file.toUri());
	}

	@Test
	void valueHasItsKeysAndTheirSources() {
		assertThat(wiring.bean("sender").orElseThrow().settings()).containsExactly(
				new Setting("mail.host", "@Bean parameter address", "commandLineArgs", List.of("file:mail.properties")),
				new Setting("mail.port", "@Bean parameter address", null, List.of()));
	}

	@Test
	void boundKeysAreFoundInAnySpelling() {
		assertThat(wiring.beans()).filteredOn((bean) -> bean.type().equals(Mail.class.getName()))
			.flatExtracting(BeanWiring::settings)
			.containsExactly(new Setting("mail.host", BOUND, "commandLineArgs", List.of("file:mail.properties")),
					new Setting("mail.passwords.*", BOUND, "file:mail.properties", List.of()),
					new Setting("mail.reply-to", BOUND, "test-systemEnvironment", List.of("file:mail.properties")),
					new Setting("mail.signature", BOUND, null, List.of()));
	}

	@Test
	void noValueDefaultOrMapKeyIsReported() {
		assertThat(wiring.beans().toString()).doesNotContain("secret");
		assertThat(Fixtures.why(wiring, "sender"))
			.contains("setting mail.host from commandLineArgs, overriding file:mail.properties");
	}

	@EnableConfigurationProperties(Mail.class)
	static class MailConfig {

		@Bean
		public Object sender(@Value("${mail.host}:${mail.port:default-secret}") String address) {
			return new Object();
		}

	}

	@ConfigurationProperties("mail")
	record Mail(String host, String replyTo, Map<String, String> passwords, String signature) {
	}

}
