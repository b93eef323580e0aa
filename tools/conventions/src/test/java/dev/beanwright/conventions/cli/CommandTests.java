package dev.beanwright.conventions.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.TextFormat;
import dev.beanwright.conventions.rule.Rule;

import static org.assertj.core.api.Assertions.assertThat;

class CommandTests extends CommandLineFixture {

	@Test
	void defaultPresetGivesHouseRulesOncePerClassAndThenBugsWithTheirSource() {
		write("ClockConfig.java", CONFIG.replace("@Configuration", "\n@Configuration"));
		assertThat(check()).isOne();
		assertThat(this.out).isEqualTo("""
				ClockConfig.java:3: warning [config-injection]
				  ClockConfig takes 'zone' through a field. The class has 1 more like it.
				  Fix: Add the parameter 'ZoneId zone' to clock, and remove the field. The command 'fix' can do this.

				ClockConfig.java:2: error [unproxyable-config]
				  | @Configuration final class ClockConfig {
				  ClockConfig is final, so Spring cannot subclass it and does not start.
				  Fix: Make it a class that is not final, or set proxyBeanMethods = false on ClockConfig.

				    1 warning [config-injection]
				    1 error [unproxyable-config]
				1 error, 1 warning and 0 advice in 1 file.
				""");
	}

	@Test
	void exitCodeFollowsPresetAndThreshold() {
		write("ClockConfig.java", CONFIG.replace("final ", ""));
		assertThat(check()).isZero();
		assertThat(check("--fail-on", "warning")).isOne();
		assertThat(check("--preset", "bugs", "--fail-on", "advice")).isZero();
		write("ClockConfig.java", CONFIG.replace("final ", "").replace("@Autowired", ""));
		assertThat(check("--preset", "strict")).isOne();
		assertThat(check("--preset", "STRICT", "--fail-on", "warning")).isZero();
	}

	@Test
	void whatCannotBeCheckedIsExitTwo() {
		write("pom.xml", "<project/>");
		assertThat(check()).isEqualTo(2);
		assertThat(this.err).startsWith("Found no Java sources or Spring XML");
		write("Cut.java", "class Cut {");
		assertThat(check()).isEqualTo(2);
		assertThat(this.err).contains("Cut.java: skipped");
		assertThat(run("check", this.folder.resolve("absent").toString())).isEqualTo(2);
		assertThat(this.err).contains("does not exist");
		write("ClockConfig.java", CONFIG);
		assertThat(check("--classpath", "absent.jar")).isEqualTo(2);
		assertThat(this.err).contains("absent.jar is neither a jar nor a folder");
		assertThat(check("--classpath", write("libraries.pom", "<project/>").toString())).isOne();
		assertThat(check("--preset", "harsh")).isEqualTo(2);
		assertThat(run("explain", "no-such-rule")).isEqualTo(2);
		assertThat(run()).isEqualTo(2);
	}

	@Test
	void jsonHasTheDocumentedFields() {
		write("ClockConfig.java", CONFIG);
		write("Cut.java", "class Cut {");
		check("--format", "json");
		JsonNode report = new JsonMapper().readTree(this.out);
		assertThat(report.propertyNames()).containsExactly("findings", "skipped", "unread", "notes");
		assertThat(report.at("/findings/0").propertyNames()).containsExactly("rule", "severity", "path", "line",
				"message", "fix", "fixable");
		assertThat(report.at("/findings/1/line").intValue()).isEqualTo(2);
		assertThat(report.at("/skipped/0").propertyNames()).containsExactly("path", "reason");
	}

	@Test
	void sarifIsValidAgainstItsSchema() throws IOException {
		write("main library/ClockConfig.java", CONFIG);
		write("Cut.java", "class Cut {");
		check("--format", "sarif", "--preset", "strict");
		try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
			Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(in);
			assertThat(schema.validate(this.out, InputFormat.JSON)).isEmpty();
			assertThat(schema.validate(this.out.replace("\"note\"", "\"advice\""), InputFormat.JSON)).isNotEmpty();
		}
		assertThat(this.out).contains("main%20library/ClockConfig.java");
	}

	@Test
	void sarifHasWhatGitHubRequires() {
		write("Kiosk.java", "@Service class Kiosk {\n\t@Autowired static Clock clock; \n}");
		check("--format", "sarif");
		JsonNode log = new JsonMapper().readTree(this.out);
		assertThat(log.get("$schema").stringValue()).endsWith("sarif-2.1.0.json");
		assertThat(log.at("/runs/0/tool/driver/rules")).hasSize(Rule.values().length).allSatisfy((rule) -> {
			assertThat(rule.at("/shortDescription/text").stringValue()).hasSizeBetween(1, 1024);
			assertThat(rule.at("/fullDescription/text").stringValue()).hasSizeBetween(1, 1024);
			assertThat(rule.at("/help/text").stringValue()).contains("Bad:", "Good:");
		});
		JsonNode result = log.at("/runs/0/results/0");
		assertThat(result.at("/locations/0/physicalLocation/region"))
			.isEqualTo(new JsonMapper().readTree("{\"startLine\":2,\"startColumn\":2,\"endLine\":2,\"endColumn\":32}"));
		write("Kiosk.java", "\n@Service class Kiosk {\n@Autowired static Clock clock; }");
		check("--format", "sarif");
		assertThat(this.out).as("the fingerprint after a move")
			.contains(result.at("/partialFingerprints/beanwrightSubject~1v1").stringValue())
			// GitHub's upload action warns of each such hash that is not its own.
			.doesNotContain("primaryLocationLineHash");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			value = { "text | Not read: 1 Groovy file, 2 Kotlin files.", "json | \"Kotlin\": 2",
					"sarif | Not read: 1 Groovy file, 2 Kotlin files.",
					"github | ::notice title=conventions::Not read: 1 Groovy file" })
	void everyFormatSaysWhatWasNotReadAndStillPasses(String format, String remark) {
		write("Kiosk.java", "class Kiosk {}");
		Stream.of("Fines.kt", "Cards.kt", "Holds.groovy", "buildSrc/Build.kt")
			.forEach((path) -> write(path, "class Other"));
		assertThat(check("--format", format, "--preset", "strict")).isZero();
		assertThat(this.out).contains(remark);
	}

	@Test
	void projectInAnotherLanguageCannotBeChecked() {
		write("Fines.kt", "class Fines");
		assertThat(check()).isEqualTo(2);
		assertThat(this.err).contains("Found no Java sources", "does not read Kotlin");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|',
			value = { "loans:\\n  days: 21\\n    limit: 5 | near line 3", "days: 21\\ndays: 14 | duplicate key days" })
	void settingsThatBootCannotReadAreListed(String yaml, String reason) {
		write("src/main/java/Kiosk.java", "class Kiosk {}");
		write("src/main/resources/application.yml", yaml.translateEscapes());
		check();
		assertThat(this.out).contains("application.yml: skipped, not valid YAML", reason);
	}

	@Test
	void excludeThatMatchesNothingGetsANote() {
		write("Kiosk.java", "class Kiosk {}");
		write("drafts/ClockConfig.java", CONFIG);
		write("conventions.properties", "excludes=drafts, old/**");
		assertThat(check("--preset", "strict")).isZero();
		assertThat(this.out).startsWith("Note: The entry 'old/**' of excludes matches nothing")
			.doesNotContain("drafts");
	}

	@Test
	void colourIsOnlyOnTheSeverity() {
		write("ClockConfig.java", CONFIG);
		Report report = new Checker(this.folder).check();
		assertThat(TextFormat.text(report, true)).contains("ClockConfig.java:1: \u001B[1;31merror\u001B[0m [");
		assertThat(TextFormat.text(report)).doesNotContain("\u001B");
	}

	@Test
	void missingBeanNamesItsCauseAndCure() {
		write("Library.java", Fixtures.java("library", """
				@SpringBootApplication class LibraryApplication {}
				class Fines {} @Component class Oak {}
				@Service record Kiosk(Fines fines, store.Cards cards, @Qualifier("oaks") Oak shelf) {}
				"""));
		write("Cards.java", Fixtures.java("store", "@Service public class Cards {}"));
		check("--preset", "bugs");
		assertThat(this.out).contains("Fines (Library.java:2) has no stereotype",
				"Cards (Cards.java:1) lies outside the scan of library", "Add store to the scan",
				"Write 'oak' if that is meant");
	}

	@Test
	void githubAnnotationsStartAtTheRepositoryAndEscapeTheirText() {
		write(".git/HEAD", "");
		write("app/a,b/Kiosk.java",
				Fixtures.java("library", "class Kiosk { @Qualifier(\"5%\\n::error::x\") Clock clock; }"));
		run("check", this.folder.resolve("app").toString(), "--format", "github");
		assertThat(this.out.lines()).hasSize(2)
			.first(InstanceOfAssertFactories.STRING)
			.startsWith("::warning file=app/a%2Cb/Kiosk.java,line=1,title=bean-name-literal::")
			.contains("5%25%0A::error::x");
	}

	@Test
	void rulesAndExplainCoverEveryRule() {
		run("rules");
		assertThat(this.out.lines()).hasSize(44).anyMatch((line) -> line.matches("single-top-level +mandatory .*"));
		assertThat(run("explain", "xml-invalid")).isZero();
		assertThat(this.out).containsSubsequence("Spring refuses", "Bad:", "autodetect", "Good:", "constructor");
	}

	@Test
	void tiersAndTheFixForSplittingShowWhichBeanServesWhich() {
		write("DeskConfig.java", Fixtures.java("library", """
				@Configuration class LoanDeskConfig {
					@Bean ReturnDesk returnDesk(Fines fines, Clock clock) { return null; }
					@Bean LoanDesk loanDesk(Clock clock) { return null; }
					@Bean Fines fines(Tariff tariff) { return null; }
					@Bean Tariff tariff() { return null; }
					@Bean Clock clock() { return null; }
				}
				"""));
		run("tiers", this.folder.toString());
		assertThat(this.out).isEqualTo("""
				LoanDeskConfig (DeskConfig.java:1)
				  1 returnDesk: ReturnDesk
				    2 fines: Fines
				      3 tariff: Tariff
				    2 clock: Clock
				  1 loanDesk: LoanDesk
				    2 clock: Clock (shared, see above)
				""");
		check("--preset", "strict");
		assertThat(this.out)
			.contains("moving returnDesk, fines and tariff to ReturnDeskConfig; clock to a shared configuration.");
	}

}
