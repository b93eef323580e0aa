package dev.beanwright.infra.outage;

import java.io.IOException;
import java.sql.SQLException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class OutageLogFilterTests {

	private static final Logger logger = LoggerFactory.getLogger(OutageLogFilterTests.class);

	private final Exception outage = new IllegalStateException(new SQLException("No route", "08006"));

	@Test
	void outageIsOneLineAndOtherFailuresAreKept(CapturedOutput output) {
		new ApplicationContextRunner().withUserConfiguration(OutageLogFilter.class).run((context) -> {
			logger.error("Dropped", this.outage);
			logger.warn("Dropped {} {}", 1, 2, this.outage);
			LoggerFactory.getLogger("shop.Orders").error("The application's own", this.outage);
			logger.error("A bug", new SQLException("Wrong column", "42703"));
			logger.error("Another server", new IOException("Refused"));
		});
		logger.error("After the end", this.outage);
		assertThat(output).containsOnlyOnce("The database is unavailable: java.sql.SQLException: No route")
			.doesNotContain("Dropped")
			.contains("Wrong column", "Another server", "The application's own", "After the end");
	}

}
