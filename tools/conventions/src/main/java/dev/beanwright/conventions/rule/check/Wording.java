package dev.beanwright.conventions.rule.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import dev.beanwright.conventions.model.Application;
import dev.beanwright.conventions.model.Names;
import dev.beanwright.conventions.syntax.MethodDecl;
import dev.beanwright.conventions.syntax.TypeDecl;
import dev.beanwright.toolsupport.Spelling;

/**
 * Pieces of messages and of suggested names.
 */
public final class Wording {

	private static final int LONGEST_LIST = 6;

	private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})\\d*|\\p{Lu}?[\\p{Ll}\\p{Lo}\\d]+");

	private Wording() {
	}

	public static String list(Collection<?> items) {
		List<String> texts = items.stream()
			.limit(LONGEST_LIST)
			.map(String::valueOf)
			.collect(Collectors.toCollection(ArrayList::new));
		if (items.size() > LONGEST_LIST) {
			texts.add((items.size() - LONGEST_LIST) + " more");
		}
		String last = texts.remove(texts.size() - 1);
		return texts.isEmpty() ? last : String.join(", ", texts) + " and " + last;
	}

	public static String names(Collection<MethodDecl> beans) {
		return list(beans.stream().map(MethodDecl::name).toList());
	}

	public static List<String> words(String identifier) {
		return WORD.matcher(identifier).results().map(MatchResult::group).toList();
	}

	public static String constant(String name) {
		return String.join("_", words(name)).toUpperCase(Locale.ROOT);
	}

	/** A configuration class's name without its suffix. */
	public static String subject(TypeDecl type, HouseStyle style) {
		return Stream.concat(style.suffixes().stream(), Stream.of("AutoConfiguration", "Configuration", "Config"))
			.filter(type.name()::endsWith)
			.map((suffix) -> type.name().substring(0, type.name().length() - suffix.length()))
			.min(Comparator.comparingInt(String::length))
			.orElse(type.name());
	}

	/** The name of a class that would exist for this bean. */
	public static String classFor(MethodDecl bean, HouseStyle style) {
		return Names.capitalize(bean.name().replaceFirst("^(get|create|build|make)(?=\\p{Lu})", ""))
				+ style.suffixes().get(0);
	}

	/** The candidate that a misspelt name most likely stands for. */
	public static Optional<String> nearest(String name, Collection<String> candidates) {
		int tolerance = Math.min(2, name.length() / 3);
		return candidates.stream()
			.filter((other) -> !other.equals(name) && Math.abs(other.length() - name.length()) <= tolerance
					&& Spelling.distance(name, other) <= tolerance)
			.min(Comparator.comparingInt((String other) -> Spelling.distance(name, other))
				.thenComparing(Comparator.naturalOrder()));
	}

	/** The packages that an application scans, as part of a sentence. */
	public static String scans(Application application) {
		List<String> packages = application.scans()
			.stream()
			.flatMap((scan) -> scan.packages().stream())
			.distinct()
			.toList();
		return packages.isEmpty() ? "the application, which scans nothing" : "the scan of " + list(packages);
	}

	/** Why a finding about two definitions may not hold, or nothing if it is certain. */
	public static String doubt(boolean certain) {
		return certain ? "" : " This holds if they are loaded together, which the sources do not settle.";
	}

}
