package dev.beanwright.bench;

import java.nio.file.Path;
import java.util.Map;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class LabTests {

	@Test
	void closingEndsProcessesAndRemovesFiles() throws Exception {
		Child child;
		Path source;
		try (Lab lab = new Lab(new Options())) {
			source = lab.write("Wait.java",
					"class Wait { public static void main(String[] a) throws Exception { Thread.sleep(60_000); } }");
			child = lab.start(Lab.words(Tools.jdk("java"), source), Map.of());
			assertThat(child.handle().isAlive()).isTrue();
		}
		assertThat(child.handle().isAlive()).isFalse();
		assertThat(source.getParent()).doesNotExist();
	}

	@Test
	void failedCommandIsReportedWithItsOutput() throws Exception {
		try (Lab lab = new Lab(new Options())) {
			assertThatExceptionOfType(CannotMeasureException.class)
				.isThrownBy(() -> lab.run(Tools.jdk("java"), "--no-such-option"))
				.withMessageContainingAll("ended with code 1", "--no-such-option");
		}
	}

}
