package dev.beanwright.wiring.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import example.pager.PagerApplication;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

/**
 * {@code verify} in a JVM of its own, run in a module of a checkout.
 */
class JudgementTests {

	private static final String SOURCE = "src/main/java/example/pager/PagerApplication.java";

	@TempDir
	private static Path checkout;

	private static Path module;

	private static int line;

	private static Judgement judgement;

	@BeforeAll
	static void judgeAllProfiles() throws IOException {
		Files.createDirectory(checkout.resolve(".git"));
		module = checkout.resolve("the pager");
		Files.createDirectories(module.resolve(SOURCE).getParent());
		List<String> lines = Files
			.readAllLines(Files.copy(Path.of(SOURCE.replace("main", "test")), module.resolve(SOURCE)));
		line = lines.stream().takeWhile((each) -> !each.contains("String signer(")).toList().size() + 1;
		FileSystemUtils.copyRecursively(Path.of("target/test-classes/example/pager"),
				checkout.resolve("classes/example/pager"));
		judgement = judge("--all-profiles", "--logging.file.name=pager.log");
	}

	private static Judgement judge(String... args) throws IOException {
		Stream<Path> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
			.map(Path::of)
			.filter((entry) -> entry.getFileName()
				.toString()
				.matches(
						"(spring-(boot-\\d|core|beans|context|aop|expr)|commons-logging|micrometer|jspecify|slf4j|logback).*"));
		List<Path> classPath = Stream.concat(Stream.of(checkout.resolve("classes")), libraries).toList();
		try (Launcher launcher = new Launcher(module, List.of())) {
			return Judgement.of(launcher, BootJar.of(PagerApplication.class.getName(), classPath),
					Options.ofVerify(List.of(args)));
		}
	}

	@Test
	void textGivesEachCauseOnceAndATableOfProfiles() {
		assertThat(judgement.report()).containsOnlyOnce("[missing-bean]")
			.containsSubsequence("warning [unset-variable]", SOURCE + ":" + line + ": error [missing-bean]",
					"Profiles: night; prod",
					"(default)  Nothing found that would stop the start, if the deployment sets PAGER_SIGNING_KEY.",
					"night      Would not start: 1 error.", "prod       Would not start: 1 error.")
			.doesNotContain("s3cret");
		assertThat(judgement.exitCode()).isOne();
	}

	@Test
	void noFileIsLeftBehind() {
		assertThat(module.toFile().list()).containsExactly("src");
	}

	@Test
	void jsonHasTheFindingsAndTheStarts() {
		JsonNode json = JsonMapper.shared().readTree(JsonReports.json(judgement));
		assertThat(json.at("/findings/1/path").asString()).isEqualTo(SOURCE);
		assertThat(json.at("/findings/1/line").asInt()).isEqualTo(line);
		assertThat(json.findValuesAsString("verdict")).containsExactly("nothing-found", "fails", "fails");
	}

	@Test
	void sarifIsValidAndItsPathsStartAtTheRepository() throws IOException {
		String sarif = JsonReports.sarif(judgement);
		// GitHub's upload action warns of each such hash that is not its own.
		assertThat(sarif).contains("beanwrightSubject/v1").doesNotContain("primaryLocationLineHash");
		try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
			Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(in);
			assertThat(schema.validate(sarif, InputFormat.JSON)).isEmpty();
			assertThat(schema.validate(sarif.replace("\"error\"", "\"grave\""), InputFormat.JSON)).isNotEmpty();
		}
		assertThat(JsonMapper.shared().readTree(sarif).findValuesAsString("uri")).containsOnly("the%20pager/" + SOURCE);
	}

	@Test
	void githubGetsOneLineForAFinding() {
		assertThat(TextReports.github(judgement).lines()).filteredOn((each) -> each.startsWith("::error"))
			.singleElement()
			.asString()
			.startsWith("::error file=the pager/" + SOURCE + ",line=" + line + ",title=missing-bean::signer needs")
			.contains("%0AFix: ");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			hang    | 1   | were not read within the --timeout of 1 s
			exit    | 120 | its main method ended with exit code 0 before
			throw   | 120 | its main method ended with IllegalStateException before
			parent  | 120 | it starts a parent context
			context | 120 | it has a kind of context that
			""")
	void mainThatCannotBeJudgedIsNoSuccess(String argument, String timeout, String reason) throws IOException {
		Judgement unjudged = judge("--timeout", timeout, "--", argument);
		assertThat(unjudged.report()).contains("Not judged: ", reason).doesNotContain("s3cret");
		assertThat(unjudged.exitCode()).isEqualTo(2);
		noFileIsLeftBehind();
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', textBlock = """
			--all-profile                             | There is no option --all-profile.
			--all-profiles=false                      | takes no value
			--profile                                 | --profile needs a value
			--profile --all-profiles                  | --profile needs a value
			--format=xml                              | --format must be
			--fail-on advice                          | --fail-on must be
			--timeout 0                               | --timeout must be
			--profile a --spring.profiles.active=b    | Use --profile alone
			""")
	void wrongOptionIsNamed(String args, String message) {
		assertThatIllegalArgumentException().isThrownBy(() -> Options.ofVerify(List.of(args.split(" "))))
			.withMessageContaining(message);
	}

}
