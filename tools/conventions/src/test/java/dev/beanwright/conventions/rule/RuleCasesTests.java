package dev.beanwright.conventions.rule;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.TypeDeclaration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.SpringBootVersion;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.model.XmlFile;
import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

/**
 * Runs the files under {@code cases}, one for each rule. A case starts with
 * {@code === title} and may have further files after {@code --- path}. A line that should
 * be reported ends in {@code !error}, {@code !warning} or {@code !advice}, in a comment.
 * A title that ends in {@code (starts)} or {@code (fails)} is also put to Spring. One
 * with {@code [boot]} or {@code [boot VERSION]} gets a build, and a LibraryApplication
 * unless it has one.
 */
class RuleCasesTests {

	private static final Pattern MARK = Pattern.compile("!(error|warning|advice)\\b");

	private static final Pattern BOOT = Pattern.compile("\\[boot ?([\\d.]*)]");

	private static final long SEED = Long.getLong("renaming.seed", 20261225);

	@TempDir
	static Path folder;

	private static final List<Case> cases = new ArrayList<>();

	private static URLClassLoader classes;

	@BeforeAll
	static void writeAndCompile() throws IOException {
		for (Rule rule : Rule.values()) {
			String text = Files.readString(Path.of("src/test/resources/cases", rule.id() + ".txt"));
			Pattern.compile("(?m)^=== ").splitAsStream(text).skip(1).forEach((one) -> cases.add(write(rule, one)));
		}
		classes = Fixtures.compile(folder.resolve("judged"), folder.resolve("classes"), true);
	}

	@AfterAll
	static void releaseClasses() throws IOException {
		classes.close();
	}

	static List<Case> cases() {
		return cases;
	}

	static List<Case> wiringCases() {
		return cases.stream()
			.filter((one) -> one.rule().force() == Rule.Force.BUG && !one.renaming().isEmpty())
			.toList();
	}

	static List<Case> judgedCases() {
		return cases.stream().filter((one) -> one.root().startsWith(folder.resolve("judged"))).toList();
	}

	@ParameterizedTest
	@MethodSource("cases")
	void checkerReportsExactlyTheMarkedLines(Case example) {
		assertMarkedLines(example, example.root());
	}

	/** How much of a file is parsed depends on what else is in it, and must not show. */
	@ParameterizedTest
	@MethodSource("cases")
	void oneFileForEachTypeChangesNothing(Case example, @TempDir Path copy) throws IOException {
		try (Stream<Path> files = Files.walk(example.root())) {
			for (Path file : files.filter(Files::isRegularFile).toList()) {
				Path target = copy.resolve(example.root().relativize(file));
				String text = Files.readString(file);
				if (file.toString().endsWith(".java")) {
					writeEachType(text, target);
				}
				else {
					Fixtures.write(target, text);
				}
			}
		}
		assertMarkedLines(example, copy);
	}

	/** No wiring finding depends on what a project calls its types and beans. */
	@ParameterizedTest
	@MethodSource("wiringCases")
	void renamingChangesNothing(Case example, @TempDir Path copy) throws IOException {
		Renaming renaming = example.renaming();
		try (Stream<Path> files = Files.walk(example.root())) {
			for (Path file : files.filter(Files::isRegularFile).toList()) {
				String text = Files.readString(file);
				Fixtures.write(copy.resolve(example.root().relativize(file)),
						file.endsWith("pom.xml") ? text : renaming.apply(text));
			}
		}
		assertMarkedLines(example, copy);
	}

	private static void writeEachType(String text, Path file) {
		ParserConfiguration language = new ParserConfiguration().setLanguageLevel(LanguageLevel.JAVA_17)
			.setAttributeComments(false);
		CompilationUnit unit = new JavaParser(language).parse(text).getResult().orElseThrow();
		String header = "package " + unit.getPackageDeclaration().orElseThrow().getName() + ";"
				+ unit.getImports().stream().map((one) -> one.toString().strip()).collect(Collectors.joining());
		for (int i = 0; i < unit.getTypes().size(); i++) {
			TypeDeclaration<?> type = unit.getType(i);
			Fixtures.write(Path.of(file + "~" + (char) ('a' + i) + ".java"),
					header + "\n".repeat(type.getBegin().orElseThrow().line - 1) + type.getTokenRange().orElseThrow());
		}
	}

	private static void assertMarkedLines(Case example, Path root) {
		Preset preset = example.title().contains("[recommended]") ? Preset.RECOMMENDED : Preset.STRICT;
		Report report = new Checker(root).preset(preset).check();
		List<Finding> findings = report.findings()
			.stream()
			.filter((it) -> it.rule().equals(example.rule().id()))
			.toList();
		assertThat(report.skipped()).isEmpty();
		assertThat(findings).as("%s: %s", example, findings)
			.map((finding) -> finding.path().replaceFirst("~.*", "") + ":" + finding.line() + " " + finding.severity())
			.containsExactlyInAnyOrderElementsOf(example.expected());
	}

	@ParameterizedTest
	@MethodSource("judgedCases")
	void springAgrees(Case example) {
		List<Path> xml = Stream.of(example.root().resolve("beans.xml")).filter(Files::exists).toList();
		String name = example.root().getFileName().toString();
		Throwable failure = catchThrowable(() -> (BOOT.matcher(example.title()).find()
				? Fixtures.boot(classes, name, example.root()) : Fixtures.start(classes, name, xml))
			.close());
		assertThat(failure != null).as("%s: %s", example, failure).isEqualTo(example.title().endsWith("(fails)"));
	}

	private static Case write(Rule rule, String text) {
		String title = text.substring(0, text.indexOf('\n'));
		String name = "case" + cases.size();
		Path root = folder.resolve(title.matches(".*\\((starts|fails)\\)") ? "judged" : "unjudged").resolve(name);
		List<String> expected = new ArrayList<>();
		BOOT.matcher(title).results().forEach((boot) -> {
			Fixtures.write(root.resolve("pom.xml"),
					Fixtures.pom(boot.group(1).isEmpty() ? SpringBootVersion.getVersion() : boot.group(1)));
			if (!text.contains("class LibraryApplication")) {
				Fixtures.write(root.resolve("LibraryApplication.java"),
						Fixtures.java(name, "@SpringBootApplication class LibraryApplication {}"));
			}
		});
		for (String file : ("Library.java" + text.substring(title.length())).split("(?m)^--- ")) {
			String path = file.substring(0, file.indexOf('\n'));
			String content = file.substring(path.length() + 1).replace("PACKAGE", name);
			List<String> lines = content.lines().toList();
			IntStream.range(0, lines.size())
				.forEach((i) -> MARK.matcher(lines.get(i))
					.results()
					.forEach((mark) -> expected.add(path + ":" + (i + 1) + " " + mark.group(1))));
			if (!content.isBlank()) {
				Fixtures.write(root.resolve(path),
						path.endsWith(".java") ? Fixtures.java(name, content) : withSchemas(content));
			}
		}
		return new Case(rule, title, root, expected, new Renaming(text, new Random(SEED + title.hashCode())));
	}

	private static String withSchemas(String xml) {
		return xml.replaceFirst("<beans>",
				"""
						<beans xmlns="~beans" xmlns:p="~p" xmlns:c="~c" xmlns:util="~util" xmlns:context="~context" \
						xmlns:task="~task" \
						xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="~beans ~beans/spring-beans.xsd \
						~util ~util/spring-util.xsd ~context ~context/spring-context.xsd ~task ~task/spring-task.xsd">"""
					.replace("~", XmlFile.SCHEMAS));
	}

	record Case(Rule rule, String title, Path root, List<String> expected, Renaming renaming) {

		@Override
		public String toString() {
			return this.rule.id() + ": " + this.title;
		}

	}

}
