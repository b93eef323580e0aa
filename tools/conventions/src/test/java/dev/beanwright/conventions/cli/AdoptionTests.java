package dev.beanwright.conventions.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.rule.Rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assumptions.assumeThat;

class AdoptionTests extends CommandLineFixture {

	@Test
	void baselineSurvivesMovedLinesButNotANewFindingInTheSameClass() throws IOException {
		write("ClockConfig.java", CONFIG);
		Path baseline = this.folder.resolve("config/baseline.txt");
		assertThat(check("--write-baseline", baseline.toString())).isZero();
		assertThat(baseline).hasContent("""
				conventions-baseline 1
				config-injection | ClockConfig.java | ClockConfig.locale
				config-injection | ClockConfig.java | ClockConfig.zone
				unproxyable-config | ClockConfig.java | ClockConfig
				""");
		Files.writeString(baseline, Files.readString(baseline).replace("\n", "\r\n"), StandardCharsets.UTF_16);
		write("ClockConfig.java", "\n\n" + CONFIG);
		assertThat(check("--baseline", baseline.toString(), "--fail-on", "advice")).isZero();
		assertThat(this.out).isEqualTo("No findings in 1 file. Left out as already known: 3.\n");
		write("ClockConfig.java", CONFIG.replace("@Bean", "@Autowired Period loan; @Bean"));
		assertThat(check("--baseline", baseline.toString(), "--fail-on", "advice")).isOne();
		assertThat(this.out).contains("takes 'loan'");
	}

	@ParameterizedTest
	@CsvSource(delimiter = ';', value = { "conventions-baseline 2; has version 2", "class Kiosk {}; is not a baseline",
			"conventions-baseline 1\\n<<<<<<< HEAD; Line 2 of the baseline" })
	void foreignBaselineIsRefused(String text, String problem) {
		write("ClockConfig.java", CONFIG);
		assertThat(check("--baseline", write("known.txt", text.translateEscapes()).toString())).isEqualTo(2);
		assertThat(this.err).contains(problem);
	}

	@Test
	void writingABaselineSparesOtherFiles() {
		Path source = write("ClockConfig.java", CONFIG);
		assertThat(check("--write-baseline", source.toString())).isEqualTo(2);
		assertThat(source).hasContent(CONFIG);
	}

	@Test
	void sinceReportsWhatAChangeCausesEvenInAnUntouchedFile() throws Exception {
		assumeThat(catchThrowable(() -> git("init"))).as("Git is installed").isNull();
		write("app/ClockConfig.java", CONFIG);
		write("app/Kiosk.java", Fixtures.java("library", "@Service record Kiosk(Clock time) {}"));
		commit();
		String app = this.folder.resolve("app").toString();
		assertThat(run("check", app, "--since", "HEAD")).as(this.err).isZero();
		write("app/WallClock.java", Fixtures.java("library", "@Component class WallClock extends Clock {}"));
		assertThat(run("check", app, "--since", "HEAD")).isOne();
		assertThat(this.out).startsWith("Kiosk.java:1: error [ambiguous-injection]").doesNotContain("unproxyable");
		assertThat(run("check", app, "--since", "no-such-branch")).isEqualTo(2);
		assertThat(this.err).contains("Cannot read the revision 'no-such-branch'");
	}

	@Test
	void documentedWorkflowAnnotatesOnlyWhatThePullRequestAdds() throws Exception {
		assumeThat(catchThrowable(() -> git("init"))).as("Git is installed").isNull();
		write("ClockConfig.java", CONFIG);
		commit();
		write("Kiosk.java", Rule.STATIC_INJECTION.example("bad"));
		commit();
		String options = Files.readString(Path.of("../../docs/checker.md"))
			.replaceFirst("(?s).*- run: java -jar \\S+ check ([^\\r\\n]+).*", "$1");
		assertThat(check(options.split(" "))).as(this.err).isOne();
		assertThat(this.out).startsWith("::error file=Kiosk.java,line=5,title=static-injection::")
			.doesNotContain("ClockConfig");
	}

	@Test
	void suppressionCoversItsDeclarationAndItsRuleOnly() {
		write("ClockConfig.java",
				CONFIG
					.replace("@Autowired ZoneId",
							"@SuppressWarnings(\"beanwright:config-injection\") @Autowired ZoneId")
					.replace("@Configuration",
							"@SuppressWarnings({ \"unused\", \"beanwright:unproxyable-config\" }) @Configuration"));
		write("beans.xml", """
				<beans xmlns="http://www.springframework.org/schema/beans">
					<!-- suppress beanwright:xml-unresolved -->
					<bean id="desk"><property name="loans" ref="fromJar"/></bean>
					<bean id="kiosk" depends-on="absent"/>
				</beans>
				""");
		check();
		assertThat(this.out.lines().filter((line) -> line.matches("\\S.*]")))
			.containsExactly("ClockConfig.java:3: warning [config-injection]", "beans.xml:4: warning [xml-unresolved]");
	}

	@Test
	void settingsChangeSeveritiesAndExcludeFiles() {
		write("ClockConfig.java", CONFIG);
		write("old/OldConfig.java", CONFIG.replace("ClockConfig", "OldConfig"));
		write("conventions.properties", """
				excludes = old/, **/*Draft.java
				severity.unproxyable-config = off
				severity.config-injection = Error
				severity.bean-method-public = advice
				""");
		assertThat(check()).isOne();
		assertThat(this.out.lines().filter((line) -> line.matches("\\S.*]"))).containsExactly(
				"ClockConfig.java:4: advice [bean-method-public]", "ClockConfig.java:2: error [config-injection]");
	}

	@ParameterizedTest
	@CsvSource(delimiter = ';', value = { "exclude=old; is not a setting", "severity.no-rule=off; names no rule",
			"severity.common-bean=high; must be error or warning or advice or off", "version=2; must be 1" })
	void wrongSettingIsNamed(String line, String problem) {
		write("ClockConfig.java", CONFIG);
		write("conventions.properties", line);
		assertThat(check()).isEqualTo(2);
		assertThat(this.err).contains("conventions.properties", problem);
	}

}
