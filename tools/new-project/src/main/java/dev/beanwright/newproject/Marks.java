package dev.beanwright.newproject;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Applies the comments that mark a part's lines in a file which stays. Lines between
 * {@code part NAME} and {@code end NAME} go with the part. Lines between
 * {@code without NAME} and {@code end NAME} are a comment here, and take effect only when
 * the part is gone.
 */
final class Marks {

	/** Stands for what this repository has, and no new project. */
	static final String TEMPLATE = "template";

	private static final Pattern BLOCK = Pattern.compile(
			"(?ms)^(\\h*)(//|#|<!--) (part|without) ([a-z0-9-]+)(?: -->)?\\n(.*?)^\\h*(?:\\2 )?end \\4(?: -->)?\\n");

	private static final Pattern STRAY = Pattern.compile("(?m)^\\h*(//|#|<!--) (part|without|end) [a-z0-9-]+( -->)?$");

	private Marks() {
	}

	static void apply(Tree tree, List<Part> dropped) {
		Set<String> gone = Stream.concat(Stream.of(TEMPLATE), dropped.stream().map(Part::option))
			.collect(Collectors.toSet());
		tree.edit("**",
				(path, text) -> STRAY.matcher(text).find() ? checked(path, tidy(resolve(path, text, gone))) : text);
	}

	private static String resolve(String path, String text, Set<String> gone) {
		return BLOCK.matcher(text).replaceAll((block) -> {
			String name = block.group(4);
			if (!name.equals(TEMPLATE) && Part.ALL.stream().map(Part::option).noneMatch(name::equals)) {
				throw new SourceException(path + " marks lines for '" + name + "', which is no part.");
			}
			boolean replacement = block.group(3).equals("without");
			String lines = replacement ? block.group(5).replaceAll("(?m)^(\\h*)" + block.group(2) + " ", "$1")
					: block.group(5);
			return (replacement == gone.contains(name)) ? Matcher.quoteReplacement(resolve(path, lines, gone)) : "";
		});
	}

	private static String tidy(String text) {
		return text.replaceAll("\\n{3,}", "\n\n").strip() + "\n";
	}

	private static String checked(String path, String text) {
		Matcher stray = STRAY.matcher(text);
		if (stray.find()) {
			throw new SourceException(path + " has the mark '" + stray.group().strip() + "' without its other half.");
		}
		return text;
	}

}
