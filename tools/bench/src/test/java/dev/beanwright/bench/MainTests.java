package dev.beanwright.bench;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class MainTests {

	@Test
	void treeWithNoSourcesIsRefused(@TempDir Path tree) {
		assertThat(errorOf("checker", tree.toString())).contains("holds no Java sources");
	}

	@Test
	void missingJarSaysHowToBuildIt() {
		assertThat(errorOf("start")).contains("*-bootexec.jar", "mvn clean package");
	}

	@Test
	void noRoundsAreRefused() {
		assertThat(errorOf("get", "--rounds=0")).contains("must be at least 1");
	}

	@Test
	void missingToolIsNamedWithAdvice(@TempDir Path empty) {
		assertThatExceptionOfType(CannotMeasureException.class)
			.isThrownBy(() -> Tools.find("wrk", List.of(empty), "Install it."))
			.withMessage("'wrk' was not found. Install it.");
	}

	private static String errorOf(String... args) {
		StringWriter error = new StringWriter();
		assertThat(Main.commandLine().setErr(new PrintWriter(error, true)).execute(args)).isEqualTo(2);
		return error.toString();
	}

}
