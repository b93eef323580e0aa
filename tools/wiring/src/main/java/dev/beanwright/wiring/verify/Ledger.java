package dev.beanwright.wiring.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.wiring.outcome.Finding;
import dev.beanwright.wiring.outcome.Outcome;
import dev.beanwright.wiring.recording.Names;

/**
 * Collects what the checks find. Whether a bean's fault stops the start is known only at
 * the end, when it is clear which beans a start creates.
 */
final class Ledger {

	private final Map<String, List<Entry>> causes = new LinkedHashMap<>();

	private final Map<String, List<String>> unverified = new TreeMap<>();

	private final Needs needs = new Needs();

	private int verified;

	Needs needs() {
		return this.needs;
	}

	/** Notes a finding that holds whichever beans are created. */
	void add(Finding finding) {
		add(null, finding);
	}

	/** Notes a finding that holds if a bean is created. */
	void add(@Nullable String bean, Finding finding) {
		this.causes.computeIfAbsent(finding.rule() + " " + finding.subject(), (cause) -> new ArrayList<>())
			.add(new Entry(bean, finding));
	}

	void verified() {
		this.verified++;
	}

	void unverified(String what, String reason) {
		this.unverified.computeIfAbsent(reason, (key) -> new ArrayList<>()).add(what);
	}

	/**
	 * Sums up, with one finding for each cause.
	 * @param started the beans that a start creates
	 * @param own tells which of the other beans are worth a warning
	 */
	Outcome close(int definitions, Set<String> started, Predicate<String> own, List<String> created) {
		List<Finding> findings = new ArrayList<>();
		for (List<Entry> entries : this.causes.values()) {
			entries.stream()
				.filter((entry) -> entry.bean() == null || started.contains(entry.bean()))
				.min(Comparator.comparing((entry) -> entry.bean() != null && !own.test(entry.bean())))
				.map((entry) -> entry.among(entries))
				.or(() -> entries.stream()
					.filter((entry) -> entry.bean() != null && own.test(entry.bean()))
					.findFirst()
					.map((entry) -> entry.among(entries)
						.asWarning("Spring creates " + entry.bean() + " only on demand, and it fails then.")))
				.ifPresent(findings::add);
		}
		return new Outcome(findings, this.unverified, definitions, this.verified, created, null, List.of());
	}

	private record Entry(@Nullable String bean, Finding finding) {

		Finding among(List<Entry> all) {
			List<String> others = all.stream()
				.flatMap((entry) -> Stream.ofNullable(entry.bean()))
				.filter((name) -> !name.equals(this.bean))
				.distinct()
				.toList();
			return others.isEmpty() ? this.finding : this.finding.withDetails(Stream
				.concat(this.finding.details().stream(), Stream.of("It also affects " + Names.some(others) + "."))
				.toList());
		}

	}

}
