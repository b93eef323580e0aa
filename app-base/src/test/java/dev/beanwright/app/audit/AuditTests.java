package dev.beanwright.app.audit;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

import static org.assertj.core.api.Assertions.assertThat;

@ExtendWith(OutputCaptureExtension.class)
class AuditTests {

	private final ApplicationContextRunner runner = new ApplicationContextRunner().withUserConfiguration(Audit.class,
			AuditLog.class);

	@Test
	void nameCannotForgeAFieldOrAnEntry(CapturedOutput output) {
		this.runner.run((context) -> context.getBean(Audit.class).report("a action=b\nc", "tested", "d"));
		assertThat(output).contains("actor=a_action=b_c action=tested target=d");
	}

	@Test
	void logCanBeSwitchedOff(CapturedOutput output) {
		this.runner.withPropertyValues("hello.audit.enabled=false")
			.run((context) -> context.getBean(Audit.class).report("a", "tested", "d"));
		assertThat(output).doesNotContain("action=tested");
	}

}
