package dev.beanwright.cli;

import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class CommandsIT {

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			--help                | 0 | With source code alone
			--version             | 0 | beanwright 1.
			vrify                 | 2 | There is no command 'vrify'.
			verify --help         | 0 | -jar beanwright.jar
			verify none.jar       | 2 | Cannot run none.jar: there is no such file
			why none.jar bean     | 2 | Cannot run none.jar
			page none.jar a.html  | 2 | Cannot run none.jar
			check --help          | 0 | --preset
			fix --help            | 0 | --dry-run
			tiers --help          | 0 | --include-tests
			rules                 | 0 | missing-bean
			explain missing-bean  | 0 | Good:
			convert               | 2 | --package
			compare               | 2 | --before
			""")
	void commandReachesItsToolAndLeavesNoFile(String line, int exitCode, String text, @TempDir Path folder)
			throws Exception {
		Stream<String> java = Stream.of(ProcessHandle.current().info().command().orElseThrow(),
				"-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder, "-jar", Run.JAR.toString());
		Run run = Run.of(folder, Stream.concat(java, Stream.of(line.split(" "))).toArray(String[]::new));
		assertThat(run.output()).contains(text);
		assertThat(run.exitCode()).isEqualTo(exitCode);
		assertThat(folder).isDirectoryNotContaining("glob:**/{beanwright,wiring}*");
	}

}
