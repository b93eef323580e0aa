package dev.beanwright.app.account;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class PasswordSettingsTests {

	@Test
	void spaceAtTheEndOfALineIsNoPartOfAPassword() {
		assertThat(new AdminProperties("two words \t").password()).isEqualTo("two words");
		assertThat(new MetricsProperties("two words ").accepts("metrics", "two words")).isTrue();
	}

}
