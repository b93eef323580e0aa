package dev.beanwright.conventions.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.conventions.Changes;
import dev.beanwright.conventions.Checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class FixCommandTests extends CommandLineFixture {

	private static final String BEFORE = """
			package library;

			import java.time.Clock;
			import java.time.ZoneId;

			import org.springframework.beans.factory.annotation.Autowired;
			import org.springframework.context.annotation.Bean;
			import org.springframework.context.annotation.Configuration;

			// Café hours
			@Configuration
			public class ClockConfig {

			  @Autowired
			  private ZoneId zone;

			  @Bean
			  public Clock clock() {
			    return Clock.system(this.zone); // à l'heure
			  }

			  @Bean
			  public Kiosk kiosk() {
			    return new Kiosk(clock());
			  }

			}
			""";

	private static final String AFTER = """
			package library;

			import java.time.Clock;
			import java.time.ZoneId;

			import org.springframework.beans.factory.annotation.Qualifier;
			import org.springframework.context.annotation.Bean;
			import org.springframework.context.annotation.Configuration;

			// Café hours
			@Configuration
			public class ClockConfig {

			  static final String CLOCK = "clock";

			  @Bean
			  public Clock clock(ZoneId zone) {
			    return Clock.system(zone); // à l'heure
			  }

			  @Bean
			  public Kiosk kiosk(@Qualifier(CLOCK) Clock clock) {
			    return new Kiosk(clock);
			  }

			}
			""";

	private static final String FILE = "src/main/java/library/ClockConfig.java";

	@ParameterizedTest
	@CsvSource({ "UTF-8, false, LF", "UTF-8, true, CRLF", "windows-1252, false, CRLF", "UTF-16LE, true, CRLF",
			"UTF-16BE, false, CR", "GB18030, false, LF" })
	void encodingAndLineEndsStay(Charset charset, boolean mark, String lineEnd) throws IOException {
		Function<String, byte[]> save = (
				text) -> ((mark ? "\uFEFF" : "") + text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n")))
					.getBytes(charset);
		Path file = Files.write(write(FILE, ""), save.apply(BEFORE));
		assertThat(fix()).isZero();
		assertThat(file).hasBinaryContent(save.apply(AFTER));
		assertThat(this.out).contains("1 fixed, 0 left [bean-method-call]", "1 fixed, 0 left [config-injection]",
				"Files changed: 1.");
	}

	@Test
	void lineThatDiffersInItsEndKeepsIt() {
		Path file = write(FILE, BEFORE.replace("hours\n", "hours\r\n").stripTrailing());
		fix();
		assertThat(file).content(StandardCharsets.UTF_8)
			.isEqualTo(AFTER.replace("hours\n", "hours\r\n").stripTrailing());
	}

	@Test
	void dryRunPrintsADiffThatGitCanApply() throws Exception {
		Path file = write(FILE, BEFORE.replace("\n", "\r\n").stripTrailing());
		assertThat(fix("--dry-run")).isZero();
		assertThat(file).content(StandardCharsets.UTF_8).contains("@Autowired");
		assertThat(this.err).contains("Files that would change: 1.");
		write("fix.diff", new Checker(this.folder).fix(List.of()).diff());
		assertThat(this.out).startsWith("--- a/" + FILE);
		git("apply", "fix.diff");
		assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(AFTER.replace("\n", "\r\n").stripTrailing());
	}

	@Test
	void findingsSayWhetherTheyCanBeFixed() {
		write(FILE, BEFORE.replace("Kiosk(clock())", "Kiosk(Boolean.getBoolean(\"late\") ? clock() : null)")
			.replace("this.zone", "null"));
		check("--format", "json");
		assertThat(this.out).contains("the call is on a branch").doesNotContainPattern("\"fixable\" ?: true");
		write(FILE, BEFORE);
		check("--format", "json");
		assertThat(this.out).containsPattern("\"fixable\" ?: true");
		check();
		assertThat(this.out).contains("Add the parameter '@Qualifier(CLOCK) Clock clock' to kiosk",
				"The command 'fix' can do this.");
	}

	@Test
	void suppressedExcludedAndKnownFindingsAreLeft() throws Exception {
		write("suppressed/" + FILE, BEFORE.replace("@Configuration",
				"@SuppressWarnings({ \"beanwright:config-injection\", \"beanwright:bean-method-call\" }) @Configuration"));
		write("excluded/" + FILE, BEFORE);
		write("conventions.properties", "excludes=excluded");
		write("old/" + FILE, BEFORE);
		git("init", "--quiet");
		commit();
		write("new/" + FILE, BEFORE);
		assertThat(new Checker(this.folder).since("HEAD").fix(List.of()).paths()).containsExactly("new/" + FILE);
		assertThat(new Checker(this.folder).fix(List.of()).paths()).containsExactly("new/" + FILE, "old/" + FILE);
	}

	@Test
	void classThatATestMakesByHandIsLeftEvenIfTheTestIsOutsideTheFolder() {
		write("pom.xml", "<project/>");
		Path file = write(FILE, BEFORE);
		write("src/test/java/library/ClockTests.java",
				"class ClockTests { Object kiosk = new ClockConfig().kiosk(); }");
		assertThat(run("fix", this.folder.resolve("src/main/java").toString())).isZero();
		assertThat(this.out).contains("ClockTests.java makes ClockConfig itself", "ClockTests.java may call kiosk()");
		assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(BEFORE);
	}

	@Test
	void failureLeavesEveryFileAsItWas() {
		Path first = write("a/" + FILE, BEFORE);
		Path second = write("b/" + FILE, BEFORE);
		write(".conventions-fix", "in the way");
		assertThat(fix()).isEqualTo(2);
		assertThat(this.err).startsWith("Cannot save the fixes, so nothing was changed");
		assertThat(List.of(first, second))
			.allSatisfy((file) -> assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(BEFORE));
	}

	@Test
	void runAfterAKilledOneSaysSoAndClearsUp() {
		Path file = write(FILE, BEFORE);
		write(".conventions-fix/0.tmp", "half");
		assertThat(fix()).isZero();
		assertThat(this.out).startsWith("Note: An earlier fix was killed");
		assertThat(file).content(StandardCharsets.UTF_8).isEqualTo(AFTER);
		assertThat(this.folder.resolve(".conventions-fix")).doesNotExist();
	}

	@Test
	void editMadeInTheMeantimeIsNotOverwritten() {
		Path first = write("a/" + FILE, BEFORE);
		write("b/" + FILE, BEFORE);
		Changes changes = new Checker(this.folder).fix(List.of());
		Path second = write("b/" + FILE, BEFORE + "// newer");
		assertThatThrownBy(changes::write).hasMessageContaining("has changed in the meantime");
		assertThat(first).content(StandardCharsets.UTF_8).isEqualTo(BEFORE);
		assertThat(second).content(StandardCharsets.UTF_8).endsWith("// newer");
		assertThat(this.folder.resolve(".conventions-fix")).doesNotExist();
	}

	@Test
	void ruleWithoutAFixIsRefused() {
		write(FILE, BEFORE);
		assertThat(fix("--rule", "missing-bean")).isEqualTo(2);
		assertThat(this.err).contains("missing-bean has no automatic fix", "config-injection");
	}

	private int fix(String... options) {
		return run(Stream.concat(Stream.of("fix", this.folder.toString()), Stream.of(options)).toArray(String[]::new));
	}

}
