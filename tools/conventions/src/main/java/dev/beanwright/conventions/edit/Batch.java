package dev.beanwright.conventions.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.jspecify.annotations.Nullable;

import dev.beanwright.conventions.syntax.Type;

/**
 * Fixes that can be made in one go, because none touches what another does.
 */
public final class Batch {

	private final Map<JavaText, Set<Edit>> edits = new LinkedHashMap<>();

	private final Set<String> newClasses = new HashSet<>();

	/** Takes all of a fix's edits, or none if one of them has to wait. */
	public void offer(Remedy remedy) {
		if (remedy.edits().stream().noneMatch(this::clashes)) {
			for (Edit edit : remedy.edits()) {
				this.edits.computeIfAbsent(edit.file(), (file) -> new LinkedHashSet<>()).add(edit);
				if (edit instanceof Edit.Sibling sibling) {
					this.newClasses.add(sibling.name());
				}
			}
		}
	}

	private boolean clashes(Edit edit) {
		return (edit instanceof Edit.Sibling sibling && this.newClasses.contains(sibling.name()))
				|| this.edits.getOrDefault(edit.file(), Set.of())
					.stream()
					.anyMatch((other) -> !other.equals(edit) && clash(edit, other));
	}

	private static boolean clash(Edit one, Edit other) {
		if (one instanceof Edit.Addition first && other instanceof Edit.Addition second) {
			return first.owner().equals(second.owner()) && first.name().equals(second.name());
		}
		if (one instanceof Edit.Constant first && other instanceof Edit.Constant second) {
			return first.name().equals(second.name());
		}
		if (one instanceof Edit.Import first && other instanceof Edit.Import second) {
			return Type.simpleName(first.type()).equals(Type.simpleName(second.type()));
		}
		Span first = touched(one);
		Span second = touched(other);
		return first != null && second != null && (first.overlaps(second) || first.equals(second));
	}

	private static @Nullable Span touched(Edit edit) {
		if (edit instanceof Edit.Replacement replacement) {
			return replacement.span();
		}
		if (edit instanceof Edit.Addition addition) {
			return Span.at(addition.owner().end() - 1);
		}
		return (edit instanceof Edit.Removal removal) ? removal.span() : null;
	}

	public boolean isEmpty() {
		return this.edits.isEmpty();
	}

	public List<Draft> drafts() {
		List<Draft> drafts = new ArrayList<>();
		this.edits.forEach((file, all) -> {
			drafts.add(new Draft(file.path(), Rewrite.apply(file, all), file));
			for (Edit edit : all) {
				if (edit instanceof Edit.Sibling sibling) {
					String header = file.of(new Span(0, file.withComments(file.unit().getType(0)).start()));
					drafts.add(new Draft(file.path().replaceFirst("[^/]*$", "") + sibling.name() + ".java",
							Imports.withoutUnused(header + sibling.text(), (name) -> true), file));
				}
			}
		});
		return drafts;
	}

	/**
	 * The new text of a file.
	 *
	 * @param path the file
	 * @param text its text
	 * @param origin what it was made from
	 */
	public record Draft(String path, String text, JavaText origin) {
	}

}
