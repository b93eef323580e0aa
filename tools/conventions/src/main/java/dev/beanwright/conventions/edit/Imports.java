package dev.beanwright.conventions.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.PackageDeclaration;

import dev.beanwright.conventions.syntax.Type;

/**
 * Adds imports in their place, and removes those that an edit leaves unused.
 */
public final class Imports {

	private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?[\\w.]+\\.(\\w+);[ \t]*\n");

	private static final Pattern GROUP = Pattern.compile("(?m)(?:^import .*\n)+(\n?)");

	private Imports() {
	}

	/**
	 * How the file can name a top-level type: simply, with an import if it takes one, or
	 * in full if that name has another meaning there.
	 */
	public static String name(JavaText file, String type, Collection<Edit> edits) {
		String simple = Type.simpleName(type);
		String from = type.substring(0, Math.max(type.lastIndexOf('.'), 0));
		List<ImportDeclaration> imports = file.unit().getImports();
		Optional<String> imported = imports.stream()
			.filter((one) -> !one.isAsterisk() && one.getName().getIdentifier().equals(simple))
			.map(ImportDeclaration::getNameAsString)
			.findFirst();
		if (imported.isPresent()) {
			return imported.get().equals(type) ? simple : type;
		}
		if (file.unit().getPackageDeclaration().map(PackageDeclaration::getNameAsString).orElse("").equals(from)
				|| imports.stream().anyMatch((one) -> one.isAsterisk() && one.getNameAsString().equals(from))) {
			return simple;
		}
		if (file.hasWord(simple) || imports.isEmpty()) {
			return type;
		}
		edits.add(new Edit.Import(file, type));
		return simple;
	}

	/** It joins the imports that are most like it, in alphabetical order. */
	static Edit.Replacement add(JavaText file, String type) {
		List<ImportDeclaration> imports = file.unit().getImports();
		Function<ImportDeclaration, Integer> likeness = (one) -> one.isStatic() ? -1
				: Arrays.mismatch(one.getNameAsString().split("\\."), type.split("\\."));
		int best = imports.stream().map(likeness).max(Comparator.naturalOrder()).orElseThrow();
		List<ImportDeclaration> alike = imports.stream().filter((one) -> likeness.apply(one) == best).toList();
		String line = "import " + type + ";";
		return alike.stream()
			.filter((one) -> one.getNameAsString().compareTo(type) > 0)
			.findFirst()
			.map((next) -> new Edit.Replacement(file, Span.at(file.span(next).start()), line + "\n"))
			.orElseGet(() -> new Edit.Replacement(file, Span.at(file.withComments(alike.get(alike.size() - 1)).end()),
					"\n" + line));
	}

	static boolean isUsed(String name, String text) {
		return Pattern.compile("(?<![\\w.\"])" + name + "\\b").matcher(text).find();
	}

	/** Removes the imports of those names that the text does not use. */
	static String withoutUnused(String text, Predicate<String> mayGo) {
		return GROUP.matcher(text).replaceAll((group) -> {
			String kept = IMPORT.matcher(group.group())
				.replaceAll((one) -> (!isUsed(one.group(1), text) && mayGo.test(one.group(1))) ? "" : "$0");
			// An emptied group takes one of the blank lines around it along.
			return (kept.isBlank() && text.startsWith("\n\n", group.start() - 2)) ? "" : Matcher.quoteReplacement(kept);
		});
	}

}
