package dev.beanwright.wiring.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.jspecify.annotations.Nullable;

import dev.beanwright.wiring.BeanWiring;
import dev.beanwright.wiring.Injection;
import dev.beanwright.wiring.Origin;
import dev.beanwright.wiring.Reason;
import dev.beanwright.wiring.recording.Names;
import dev.beanwright.wiring.report.Beans;

/**
 * The snapshot format: one block for each of the application's own beans. It leaves out
 * whatever depends on the machine, on line numbers or on which beans have been used yet.
 */
public final class SnapshotText {

	public static final String HEADER = "wiring-snapshot 1";

	private static final String INDENT = "  ";

	private SnapshotText() {
	}

	public static String of(List<BeanWiring> own) {
		Set<String> names = own.stream().map(BeanWiring::name).collect(Collectors.toSet());
		return own.stream()
			.sorted(Comparator.comparing(BeanWiring::name))
			.map((bean) -> block(bean, names))
			.collect(Collectors.joining("", HEADER + "\n", ""));
	}

	private static String block(BeanWiring bean, Set<String> own) {
		List<String> lines = new ArrayList<>();
		lines.add("is " + bean.declaredType() + ", " + String.join(", ", Beans.traits(bean)));
		lines.add("from " + bean.origin().kind() + " " + withoutLine(bean.origin()));
		bean.replaced().forEach((origin) -> lines.add("replaces " + origin.kind() + " " + withoutLine(origin)));
		bean.injections().stream().map((injection) -> line(injection, own)).sorted().forEach(lines::add);
		return "\n" + bean.name() + "\n"
				+ lines.stream().map((line) -> INDENT + line + "\n").collect(Collectors.joining());
	}

	private static String withoutLine(Origin origin) {
		return origin.source().replaceFirst(":\\d+$", "");
	}

	private static String line(Injection injection, Set<String> own) {
		Reason reason = (injection.forecast() != null) ? injection.forecast().reason() : injection.reason();
		List<String> targets = Beans.targets(injection).stream().map((name) -> stableName(name, own)).toList();
		return injection.point() + " <- " + Names.list(targets) + " [" + reason + "]";
	}

	// A framework numbers its helper beans in whatever order it meets their owners.
	private static String stableName(String name, Set<String> own) {
		return own.contains(name) ? name : name.replaceFirst("#\\d+$", "");
	}

	/** Lists, under the name of each bean that differs, the lines that went and came. */
	public static String difference(List<String> kept, List<String> actual) {
		Map<String, List<String>> before = blocks(kept);
		Map<String, List<String>> after = blocks(actual);
		Set<String> names = new TreeSet<>(before.keySet());
		names.addAll(after.keySet());
		StringBuilder text = new StringBuilder();
		for (String name : names) {
			List<String> gone = without(before.get(name), after.get(name));
			List<String> added = without(after.get(name), before.get(name));
			String mark = !before.containsKey(name) ? "+ " : (after.containsKey(name) ? "  " : "- ");
			if (!gone.isEmpty() || !added.isEmpty() || !mark.isBlank()) {
				text.append(mark).append(name).append('\n');
				gone.forEach((line) -> text.append("- " + INDENT).append(line).append('\n'));
				added.forEach((line) -> text.append("+ " + INDENT).append(line).append('\n'));
			}
		}
		return text.toString();
	}

	private static List<String> without(@Nullable List<String> lines, @Nullable List<String> others) {
		List<String> rest = new ArrayList<>(Objects.requireNonNullElse(lines, List.of()));
		Stream.ofNullable(others).flatMap(List::stream).forEach(rest::remove);
		return rest;
	}

	private static Map<String, List<String>> blocks(List<String> lines) {
		Map<String, List<String>> blocks = new HashMap<>();
		List<String> block = new ArrayList<>();
		for (String line : lines) {
			if (Character.isWhitespace(line.charAt(0))) {
				block.add(line.strip());
			}
			else {
				block = blocks.computeIfAbsent(line, (name) -> new ArrayList<>());
			}
		}
		return blocks;
	}

}
