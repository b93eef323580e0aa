package dev.beanwright.wiring.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.wiring.outcome.Outcome;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A real start is the judge. {@code -Dverify.first} and {@code -Dverify.count} choose
 * other seeds.
 */
class GeneratedApplicationsTests {

	@Test
	void dryRunGivesTheVerdictOfARealStart(@TempDir Path folder) throws Exception {
		List<Sample> samples = LongStream.iterate(Long.getLong("verify.first", 1), (seed) -> seed + 1)
			.limit(Long.getLong("verify.count", 40))
			.mapToObj(SampleGenerator::generate)
			.toList();
		Sample.build(samples, folder);
		Map<String, Integer> counts = new TreeMap<>();
		List<String> disagreements = new ArrayList<>();
		for (Sample sample : samples) {
			Optional<RuntimeException> failure = sample.start(folder);
			Outcome outcome = sample.verify(folder);
			boolean agree = outcome.obstacle() == null && outcome.fails() == failure.isPresent();
			boolean leftOpen = failure.isPresent() && !outcome.fails()
					&& outcome.unverified().keySet().stream().anyMatch((reason) -> reason.contains("the cycle"));
			if (!agree && !leftOpen) {
				disagreements.add(sample + "\n" + failure + "\n" + outcome);
			}
			counts.merge(
					(failure.isPresent() ? "fails" : "starts") + (agree ? "" : (leftOpen ? ", left open" : ", missed")),
					1, Integer::sum);
		}
		System.out.println("Verdicts: " + counts);
		assertThat(disagreements).isEmpty();
		assertThat(List.of(counts.get("starts"), counts.get("fails"))).allMatch((count) -> count > samples.size() / 8);
	}

}
