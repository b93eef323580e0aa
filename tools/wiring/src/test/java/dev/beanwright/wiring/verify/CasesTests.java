package dev.beanwright.wiring.verify;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;

import dev.beanwright.wiring.outcome.Outcome;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Runs each case of {@code verify/cases.txt} for real and as a dry run.
 */
class CasesTests {

	private static final Pattern EXPECTED = Pattern.compile("(?m)^> (.*)\n");

	@TestFactory
	Stream<DynamicTest> dryRunAgreesWithTheRealStart(@TempDir Path folder) throws IOException {
		String text = new ClassPathResource("verify/cases.txt").getContentAsString(StandardCharsets.UTF_8);
		List<Case> cases = new ArrayList<>();
		Stream.of(text.split("(?m)^== ")).skip(1).forEach((each) -> cases.add(parse("case" + cases.size(), each)));
		Sample.build(cases.stream().map(Case::sample).toList(), folder);
		return DynamicTest.stream(cases.stream(), Case::title, (each) -> check(each, folder));
	}

	private static Case parse(String packageName, String text) {
		String[] titleAndRest = text.split("\n", 2);
		String[] files = EXPECTED.matcher(titleAndRest[1])
			.replaceAll("")
			.replace("PACKAGE", packageName)
			.split("(?m)^-- ");
		Map<String, String> resources = Stream.of(files)
			.skip(1)
			.map((file) -> file.split("\n", 2))
			.collect(Collectors.toMap((file) -> file[0], (file) -> file[1]));
		return new Case(titleAndRest[0], new Sample(packageName, files[0], resources),
				EXPECTED.matcher(text).results().map((match) -> match.group(1)).toList());
	}

	private static void check(Case each, Path folder) throws Exception {
		Optional<RuntimeException> failure = each.sample().start(folder);
		assertThat(failure.isPresent()).as("%s: the real start's failure is %s", each.title(), failure)
			.isEqualTo(each.title().startsWith("fails"));
		Outcome outcome = each.sample().verify(folder);
		List<String> lines = linesOf(outcome);
		assertThat(outcome.toString()).as(each.title()).doesNotContain("s3cret");
		assertThat(lines).as(each.title()).hasSameSizeAs(each.expected());
		for (String expected : each.expected()) {
			assertThat(lines).as(each.title())
				.anySatisfy((line) -> assertThat(line).containsSubsequence(expected.split(" \\.\\.\\. ")));
		}
	}

	private static List<String> linesOf(Outcome outcome) {
		List<String> lines = new ArrayList<>();
		outcome.findings()
			.forEach((finding) -> lines.add("%s %s: %s %s at %s".formatted(finding.error() ? "error" : "warning",
					finding.rule().id(), finding.message(), finding.details(), finding.place())));
		outcome.unverified()
			.forEach((reason, items) -> items.stream()
				.filter((item) -> !item.contains("springframework"))
				.findFirst()
				.ifPresent((item) -> lines.add("not verified: " + reason)));
		outcome.created().forEach((bean) -> lines.add("created " + bean));
		Optional.ofNullable(outcome.obstacle()).ifPresent((obstacle) -> lines.add("not judged: " + obstacle));
		return lines;
	}

	private record Case(String title, Sample sample, List<String> expected) {
	}

}
