package dev.beanwright.wiring;

import example.pager.PagerApplication;
import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class StartupTests {

	@Test
	void variableThatIsNotSetFailsOnlyOnRequest() {
		Startup.assertWouldSucceed(PagerApplication.class);
		assertThatExceptionOfType(AssertionError.class)
			.isThrownBy(() -> Startup.assertWouldSucceed(PagerApplication.class, "--fail-on", "warning"))
			.withMessageContaining("The deployment must set PAGER_SIGNING_KEY");
	}

}
