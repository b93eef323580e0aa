package dev.beanwright.conventions.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.github.javaparser.ast.body.ConstructorDeclaration;

/**
 * Makes the edits to one file.
 */
final class Rewrite {

	/** Stands where something was taken out. No Java source has this non-character. */
	private static final String GONE = "\uFFFF";

	private final JavaText file;

	private final List<Edit.Replacement> replacements = new ArrayList<>();

	private Rewrite(JavaText file) {
		this.file = file;
	}

	static String apply(JavaText file, Set<Edit> edits) {
		Rewrite rewrite = new Rewrite(file);
		only(Edit.Constant.class, edits)
			.collect(Collectors.groupingBy(Edit.Constant::owner, LinkedHashMap::new,
					Collectors.mapping(Edit.Constant::text, Collectors.toList())))
			.forEach((owner, texts) -> rewrite.replacements.add(Layout.constants(file, owner, texts)));
		only(Edit.Addition.class, edits).collect(Collectors.groupingBy(Edit.Addition::owner))
			.forEach((owner, additions) -> rewrite.replacements.add(Layout.additions(file, owner, additions)));
		only(Edit.Import.class, edits).sorted(Comparator.comparing(Edit.Import::type))
			.forEach((edit) -> rewrite.replacements.add(Imports.add(file, edit.type())));
		only(Edit.Replacement.class, edits).forEach(rewrite.replacements::add);
		Set<Span> removed = only(Edit.Removal.class, edits).map(Edit.Removal::span).collect(Collectors.toSet());
		only(Edit.Leftover.class, edits).filter((leftover) -> removed.containsAll(leftover.parts()))
			.toList()
			.forEach((leftover) -> {
				removed.removeIf(leftover.span()::contains);
				removed.add(leftover.span());
			});
		removed.forEach((span) -> rewrite.remove(span, removed));
		return Imports.withoutUnused(closeGaps(rewrite.spliced()), (name) -> Imports.isUsed(name, file.text()));
	}

	private static <E extends Edit> Stream<E> only(Class<E> kind, Set<Edit> edits) {
		return edits.stream().filter(kind::isInstance).map(kind::cast);
	}

	private void remove(Span span, Set<Span> removed) {
		List<Span> list = this.file.unit()
			.findAll(ConstructorDeclaration.class)
			.stream()
			.map((constructor) -> constructor.getParameters().stream().map(this.file::span).toList())
			.filter((parameters) -> parameters.contains(span))
			.findFirst()
			.orElse(List.of());
		int index = list.indexOf(span);
		if (index < 0) {
			this.replacements.add(new Edit.Replacement(this.file, span, GONE));
		}
		else if (!removed.containsAll(list.subList(index + 1, list.size()))) {
			this.replacements
				.add(new Edit.Replacement(this.file, new Span(span.start(), list.get(index + 1).start()), ""));
		}
		else {
			int start = (index > 0) ? list.get(index - 1).end() : span.start();
			this.replacements.add(new Edit.Replacement(this.file, new Span(start, span.end()), ""));
		}
	}

	private String spliced() {
		this.replacements.sort(Comparator.comparing(Edit.Replacement::span,
				Comparator.comparingInt(Span::start).thenComparingInt(Span::end)));
		StringBuilder text = new StringBuilder();
		int next = 0;
		for (Edit.Replacement replacement : this.replacements) {
			// What lies within a leftover has gone with it.
			if (replacement.span().start() >= next) {
				text.append(this.file.text(), next, replacement.span().start()).append(replacement.text());
				next = replacement.span().end();
			}
		}
		return text.append(this.file.text().substring(next)).toString();
	}

	/** Drops the lines that removals emptied, and the blank lines that these spaced. */
	private static String closeGaps(String text) {
		List<String> kept = new ArrayList<>();
		boolean afterGap = false;
		for (String line : text.split("\n", -1)) {
			String rest = line.replaceAll(GONE + "[ \t]*", "");
			String previous = kept.isEmpty() ? "" : kept.get(kept.size() - 1).strip();
			if (line.contains(GONE) && rest.isBlank()) {
				afterGap = true;
				continue;
			}
			if (afterGap && previous.isEmpty() && rest.strip().equals("}")) {
				kept.remove(kept.size() - 1);
			}
			if (!(afterGap && rest.isBlank() && (previous.isEmpty() || previous.endsWith("{")))) {
				kept.add(line.contains(GONE) ? rest.stripTrailing() : line);
			}
			afterGap = false;
		}
		return String.join("\n", kept);
	}

}
