package dev.beanwright.conventions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.conventions.report.Finding;
import dev.beanwright.conventions.report.Report;
import dev.beanwright.conventions.report.Severity;
import dev.beanwright.conventions.rule.Preset;
import dev.beanwright.conventions.source.SourceText;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

/**
 * Which files are read, in what forms, and what becomes of those that cannot be.
 */
class CheckerInputTests {

	private static final String BUG = Fixtures.java("library", """
			// Bibliothèque
			@Service class Kiosk {
				@Autowired static Clock clock;
				long now() { return clock.millis(); }
			}
			""");

	private static final String XML = """
			<?xml version="1.0" encoding="%s"?>
			<!-- Bibliothèque -->
			<beans xmlns="http://www.springframework.org/schema/beans">
				<bean id="café"
						autowire="autodetect"/>
			</beans>
			""";

	@TempDir
	Path folder;

	@ParameterizedTest
	@CsvSource({ "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "UTF-16BE, false",
			"UTF-32LE, true", "windows-1252, false", "ISO-8859-15, false" })
	void encodingAndLineEndsChangeNothing(String encoding, boolean withMark) throws IOException {
		Fixtures.write(this.folder.resolve("Kiosk.java"), BUG);
		Fixtures.write(this.folder.resolve("beans.xml"), XML.formatted("UTF-8"));
		Report clean = check();
		String mark = withMark ? "\uFEFF" : "";
		Files.write(this.folder.resolve("Kiosk.java"), (mark + BUG.replace("\n", "\r\n")).getBytes(encoding));
		Files.write(this.folder.resolve("beans.xml"),
				(mark + XML.formatted(encoding).replace('\n', '\r')).getBytes(encoding));
		assertThat(clean.findings()).map(Finding::line).containsExactly(3, 4);
		assertThat(check()).isEqualTo(clean);
	}

	@Test
	void secondByteOfShiftJisIsNoBackslash() throws IOException {
		Files.write(this.folder.resolve("Kiosk.java"),
				(BUG + "class Sign { String text = \"表\"; }").getBytes("Shift_JIS"));
		assertThat(check().findings()).hasSize(1);
	}

	@Test
	void syntaxOfJava25IsRead() {
		Fixtures.write(this.folder.resolve("Modern.java"), Fixtures.java("library", """
				import module java.base;
				sealed interface Item permits Book {}
				record Book(String title, int pages) implements Item {}
				@Configuration final class ShelfConfig extends Object {
					ShelfConfig() { int before = 1; super(); }
					@Bean String label(Item item) {
						record Local(int value) {}
						enum Size { SHORT, LONG }
						Function<String, Integer> one = _ -> 1;
						return switch (item) {
							case Book(var title, int pages) when pages > 9 -> { yield \"""
								{ long\"""; }
							case Book(_, _) -> "short";
						};
					}
				}
				"""));
		Fixtures.write(this.folder.resolve("Script.java"), "String name = \"x\";\nvoid main() { IO.println(name); }");
		Report report = check();
		assertThat(report.skipped()).isEmpty();
		assertThat(report.findings()).map(Finding::rule).containsExactly("unproxyable-config");
	}

	@Test
	void outlineKeepsWhatFollowsAwkwardBodies() {
		Fixtures.write(this.folder.resolve("Kiosk.java"), Fixtures.java("library", """
				@SuppressWarnings({ "a", "b" }) @Service class Kiosk {
					char brace = '}'; String text = "} // \\" /*"; int[] sizes = { 1, 2 }; Class<?> type = Kiosk.class;
					Runnable task = () -> { class Local {} }; int size = switch (1) { default -> 1; };
					enum State { OPEN { void ring() {} }, SHUT; void ring() {} }
					@interface Tags { String[] value() default { "a" }; }
					record Pair<T>(T left) { Pair { /* } */ } }
					void record(Object record) { enum Local { ONE } }
					@Autowired static Clock clock;
				}
				"""));
		Fixtures.write(this.folder.resolve("Desk.java"), Fixtures.java("library", """
				import static java.util.List
					.of;
				@Service class Desk {
					@com.acme.Get(path = { "a", "}" })
					<T> Map<T, int[]> plain(@Deprecated T one) throws Exception { return of(); }
					Object made = make(1), other = true ? new Object() { void run() {} } : make(2);
					abstract static class Part { abstract void fit(); static { make(2); } Part() {} }
					@org.springframework.beans.factory.annotation.Autowired static void set(Clock clock) {}
				}
				"""));
		assertThat(check().findings()).map(Finding::line).containsExactly(8, 8);
	}

	@Test
	void outlineKeepsWhatFollowsTheTextsOfAnApiManual() {
		Fixtures.write(this.folder.resolve("Desk.java"), """
				import io.swagger.v3.oas.annotations.Hidden;
				import io.swagger.v3.oas.annotations.Operation;
				import org.springframework.beans.factory.annotation.Value;
				class Desk {
					@Operation(summary = "1) Lend {", responses = {
							@ApiResponse(description = "(") })
					void lend(@Hidden int days) {}
					@Hidden @Value("7") static int days;
				}
				""");
		Report report = check();
		assertThat(report.skipped()).isEmpty();
		assertThat(report.findings()).map(Finding::line).containsExactly(8);
	}

	/** Files are parsed in parallel, so reading one must not look into another. */
	@Test
	void constructorsOfARecordAreToldApartWithoutResolvingTheirTypes() {
		Fixtures.write(this.folder.resolve("Kiosk.java"), Fixtures.java("library", """
				@Service record Kiosk(Kiosk.Ledger ledger) {
					interface Ledger {}
					Kiosk(Ledger ledger) { this.ledger = ledger; }
				}
				@Service record Desk(Clock clock) {
					Desk(Clock[] clock) { this(clock[0]); }
				}
				"""));
		Report report = check();
		assertThat(report.skipped()).isEmpty();
		assertThat(report.findings()).filteredOn((finding) -> finding.rule().equals("invalid-definition"))
			.singleElement()
			.extracting(Finding::message)
			.asString()
			.contains("Desk");
	}

	@Test
	void unreadableFilesAreListedAndTheRestIsChecked() {
		Fixtures.write(this.folder.resolve("Kiosk.java"), BUG);
		Fixtures.write(this.folder.resolve("Cut.java"), "class Cut {\n void open() {");
		Fixtures.write(this.folder.resolve("Prose.java"), "not Java at all");
		Fixtures.write(this.folder.resolve("Typo.java"),
				"@Configuration class Typo {\n @Bean Object one() { return new; } }");
		Fixtures.write(this.folder.resolve("Large.java"), "class Large {}" + " ".repeat(SourceText.MAX_SIZE));
		Fixtures.write(this.folder.resolve("Deep.java"),
				"class Deep { int one = " + "(".repeat(5000) + "1" + ")".repeat(5000) + "; }");
		Fixtures.write(this.folder.resolve("deep.xml"), "<beans><bean id='a'>" + "<list>".repeat(5000));
		Report report = check();
		assertThat(report.findings()).map(Finding::path).containsExactly("Kiosk.java");
		assertThat(report.skipped()).containsOnlyKeys("Cut.java", "Prose.java", "Typo.java", "Large.java", "Deep.java",
				"deep.xml");
		assertThat(report.skipped().get("Typo.java")).startsWith("not valid Java near line 2");
		assertThat(report.skipped().get("Large.java")).isEqualTo("larger than the limit of 2 MB");
		assertThat(report.skipped().get("Deep.java")).isEqualTo("nested deeper than the limit of 200 levels");
		assertThat(report.skipped().get("deep.xml")).startsWith("past the limit on nesting");
	}

	@Test
	void externalEntitiesAreNotRead() {
		Path other = Fixtures.write(this.folder.resolve("other.txt"), "<bean id='loans'/><broken");
		Fixtures.write(this.folder.resolve("beans.xml"), """
				<!DOCTYPE beans SYSTEM "%1$s" [<!ENTITY other SYSTEM "%1$s"> <!ENTITY %% part SYSTEM "%1$s"> %%part;]>
				<beans><bean id="loans" class="java.lang.Object"/>&other;</beans>
				""".formatted(other.toUri()));
		Report report = check();
		assertThat(report.findings()).isEmpty();
		assertThat(report.fileCount()).isOne();
	}

	@Test
	void testsAndBuildOutputAreLeftOutButPackagesOfSuchNamesAreNot() {
		Stream
			.of("src/main/java/port/out/A.java", "src/main/java/build/B.java", "src/main/java/test/C.java",
					"src/test/java/D.java", "src/integrationTest/java/E.java", "target/F.java", "build/G.java",
					"src/main/resources/H.java", ".hidden/I.java")
			.forEach((path) -> Fixtures.write(this.folder.resolve(path), BUG));
		assertThat(check().findings()).map((finding) -> Path.of(finding.path()).getFileName().toString())
			.containsExactlyInAnyOrder("A.java", "B.java", "C.java");
		assertThat(new Checker(this.folder).preset(Preset.BUGS).includeTests(true).check().findings()).hasSize(5);
	}

	@Test
	void inheritanceAndConstantsInACircleEnd() {
		Fixtures.write(this.folder.resolve("Circle.java"), Fixtures.java("library",
				"""
						@One @interface Two {} @Two @Component @interface One {}
						@One class Left extends Right { static final String A = B, B = A; @Bean(A) Left left(Right right) { return null; } }
						@Import(Left.class) class Right extends Left { @Autowired static Left left; }
						"""));
		assertThat(check().findings()).map(Finding::rule).contains("static-injection");
	}

	@Test
	void classPathAddsLibraryTypesWithTheirGenerics(@TempDir Path library) throws IOException {
		Fixtures.write(library.resolve("Shelf.java"), "package lib; public interface Shelf<T> {}");
		Fixtures.write(library.resolve("Rack.java"),
				"package lib; public class Rack<A, B> implements Shelf<java.util.List<B>> {}");
		Fixtures.write(library.resolve("Lite.java"),
				Fixtures.java("lib", "@Configuration(proxyBeanMethods = false) public @interface Lite {}"));
		Fixtures.compile(library, library.resolve("classes"), false).close();
		Fixtures.write(this.folder.resolve("RackConfig.java"), Fixtures.java("library", """
				import lib.*;
				@Lite class RackConfig {
					@Bean Rack<Long, String> north() { return null; }
					@Bean Rack<Long, String> south() { return null; }
					@Bean Rack<Long, Long> west() { return null; }
					@Bean String titles(Shelf<List<String>> shelf) { return null; }
					@Bean Long counts(Shelf<List<Long>> shelf) { return null; }
				}
				"""));
		assertThat(check().findings()).isEmpty();
		assertThat(new Checker(this.folder).preset(Preset.BUGS)
			.classPath(List.of(library.resolve("classes")))
			.check()
			.findings()).extracting(Finding::rule, Finding::line, Finding::severity)
			.containsExactly(tuple("ambiguous-injection", 6, Severity.ERROR));
	}

	@Test
	void classPathShowsTheSettersOfALibraryClass(@TempDir Path library) throws IOException {
		Fixtures.write(library.resolve("Pool.java"),
				"package lib; public class Pool { public void setSize(int size) {} }");
		Fixtures.compile(library, library.resolve("classes"), false).close();
		Fixtures.write(this.folder.resolve("beans.xml"), """
				<beans><bean class="lib.Pool"><property name="size" value="1"/>
				<property name="sise" value="1"/></bean></beans>""");
		assertThat(check().findings()).isEmpty();
		assertThat(new Checker(this.folder).classPath(List.of(library.resolve("classes"))).check().findings())
			.extracting(Finding::rule, Finding::line, Finding::severity)
			.containsExactly(tuple("xml-unresolved", 2, Severity.ERROR));
	}

	@ParameterizedTest
	@CsvSource({ "application.yml, UTF-8, true", "application.yml, UTF-16LE, true",
			"application.yaml, windows-1252, false", "application.properties, UTF-8, true",
			"application.properties, windows-1252, false" })
	void settingsAreReadHoweverTheyWereSaved(String name, String encoding, boolean withMark) throws IOException {
		Fixtures.write(this.folder.resolve("Kiosk.java"), Fixtures.java("library", """
				@SpringBootApplication record LibraryApplication(@Value("${loans.days}") int days,
						@Value("${loans.dayz}") int mistyped) {}"""));
		Files.write(this.folder.resolve(name),
				((withMark ? "\uFEFF" : "") + "loans.days: 21\r\n# Bibliothèque\r\n").getBytes(encoding));
		assertThat(check().findings()).extracting(Finding::rule, Finding::line)
			.containsExactly(tuple("unresolved-placeholder", 2));
	}

	@Test
	void yamlWhoseAliasesNeverEndIsLeftOut() {
		Fixtures.write(this.folder.resolve("Kiosk.java"), Fixtures.java("library",
				"@SpringBootApplication record LibraryApplication(@Value(\"${loans.dayz}\") int days) {}"));
		Fixtures.write(this.folder.resolve("application.yml"), "loans: &loans\n  days: 21\n  again: *loans");
		assertThat(check().findings()).isEmpty();
	}

	@Test
	void assertionFailsWithTheReportAndPassesOnCleanCode() {
		Fixtures.write(this.folder.resolve("Kiosk.java"), BUG);
		assertThatExceptionOfType(AssertionError.class)
			.isThrownBy(() -> Conventions.assertFollowed(this.folder, Preset.STRICT))
			.withMessageContaining("Kiosk.java:3: error [static-injection]");
		Fixtures.write(this.folder.resolve("Kiosk.java"), BUG.replace("static", ""));
		Conventions.assertFollowed(this.folder, Preset.STRICT);
		Fixtures.write(this.folder.resolve("Cut.java"), "class Cut {");
		assertThatExceptionOfType(AssertionError.class)
			.isThrownBy(() -> Conventions.assertFollowed(this.folder, Preset.STRICT))
			.withMessageContaining("Cut.java: skipped");
	}

	private Report check() {
		return new Checker(this.folder).preset(Preset.BUGS).check();
	}

}
