package dev.beanwright.app.wiring;

import org.junit.jupiter.api.Test;

import dev.beanwright.app.Application;
import dev.beanwright.wiring.Startup;

/**
 * Spring judges the bean definitions and the settings. No database is opened.
 */
class StartupTests {

	// The class path of the tests may hold a servlet container too.
	private static final String REACTIVE = "--spring.main.web-application-type=reactive";

	// part h2
	@Test
	void applicationWouldStartWithItsDefaults() {
		assertWouldStart(REACTIVE);
	}
	// end h2

	@Test
	void applicationWouldStartOnPostgresUnderEachProfile() {
		assertWouldStart(REACTIVE, "--all-profiles", "--spring.datasource.url=jdbc:postgresql://127.0.0.1:0/app");
	}

	private static void assertWouldStart(String... args) {
		Startup.assertWouldSucceed(Application.class, args);
	}

}
