package dev.beanwright.examples.start;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.stereotype.Component;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.support.Scenario;
import dev.beanwright.hello.Hello;
import dev.beanwright.hello.stdout.StdOutHello;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

@ExtendWith(OutputCaptureExtension.class)
class FailureReportTests extends Scenario {

	@Test
	@Tag("BOOT-01")
	void absentDependencyIsReportedWithQualifiedNames(CapturedOutput report) {
		assertMissing(() -> boot(Welcome.class));
		assertThat(report).containsSubsequence("APPLICATION FAILED TO START",
				"Parameter 0 of constructor in dev.beanwright.examples.start.Welcome required a bean of type "
						+ "'dev.beanwright.hello.Hello' that could not be found.",
				"Action:", "Consider defining a bean of type 'dev.beanwright.hello.Hello' in your configuration.");
	}

	@Test
	@Tag("BOOT-02")
	void twoCandidatesAreListed(CapturedOutput report) {
		assertAmbiguous(() -> boot(Desk.class, Central.class, Branch.class));
		assertThat(report).containsSubsequence("required a single bean, but 2 were found", "- central", "- branch");
	}

	@Test
	@Tag("BOOT-03")
	void componentWithAStringArgumentStillFails(CapturedOutput report) {
		assertThatExceptionOfType(UnsatisfiedDependencyException.class)
			.isThrownBy(() -> boot(Welcome.class, ComponentHello.class));
		assertThat(report).contains("ComponentHello required a bean of type 'java.lang.String'");
	}

	@Component
	record ComponentHello(String greeting) implements Hello {

		@Override
		public void sayHello(String name) {
			new StdOutHello(this.greeting).sayHello(name);
		}

	}

}
