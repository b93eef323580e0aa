package dev.beanwright.conventions.cli;

import java.lang.management.ManagementFactory;

import javax.management.ObjectName;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

class QuickCompilerTests {

	// The command line passes over a refusal in silence, so only this would show one.
	@Test
	void jvmAcceptsTheDirective() throws Exception {
		try {
			assertThat(QuickCompiler.addDirective()).startsWith("1 compiler directives added");
		}
		finally {
			ManagementFactory.getPlatformMBeanServer()
				.invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "compilerDirectivesClear", null,
						null);
		}
	}

}
