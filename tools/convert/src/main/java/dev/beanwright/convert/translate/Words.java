package dev.beanwright.convert.translate;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.lang.model.SourceVersion;

import com.palantir.javapoet.CodeBlock;
import org.springframework.util.StringUtils;

/**
 * Java names for XML's, which may hold any character.
 */
public final class Words {

	private static final Set<String> TAKEN = Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll",
			"toString", "wait", "equals", "yield", "java", "javax", "jakarta", "org", "com");

	/** File systems limit the length of a class's name. */
	private static final int LONGEST = 100;

	private static final Pattern RULER = Pattern.compile("(?m)^\\h*[=*#~_]{3,}|(?<![^\\s])[=*#~_]{3,}\\h*$");

	private Words() {
	}

	/** The name itself if it will do, and otherwise its words in camel case. */
	public static String identifier(String name) {
		String joined = Stream
			.of(name.replaceFirst("^[\\w.$]*[.$](\\p{Lu}\\w*)(#0|#(\\d+))?$", "$1$3").split("[^A-Za-z0-9]+"))
			.map(StringUtils::capitalize)
			.collect(Collectors.joining());
		String result = name.matches("[A-Za-z]\\w*") ? name : StringUtils.uncapitalize(joined);
		if (result.isEmpty() || Character.isDigit(result.charAt(0))) {
			return "bean" + result;
		}
		result = result.substring(0, Math.min(result.length(), LONGEST));
		return (SourceVersion.isKeyword(result) || TAKEN.contains(result)) ? result + "Bean" : result;
	}

	static String lastWord(String className) {
		return className.replaceFirst("(?<=.)(Impl|Bean)$", "").replaceFirst(".*(?=[A-Z][a-z])", "");
	}

	public static String className(String name) {
		return StringUtils.capitalize(identifier(name));
	}

	public static String constant(String name) {
		return identifier(name).replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
	}

	/** The name, or with a number the first like it that the test accepts. */
	public static String unique(String name, Predicate<String> claim) {
		String result = name;
		for (int number = 2; !claim.test(result); number++) {
			result = name + number;
		}
		return result;
	}

	/** A string literal. */
	public static CodeBlock quoted(String text) {
		return Texts.string(text);
	}

	/** A comment's lines, with no indentation, control characters or rulers. */
	public static List<String> lines(String comment) {
		return RULER.matcher(comment)
			.replaceAll("")
			.strip()
			.lines()
			.map((line) -> line.strip().replaceAll("\\p{Cntrl}", " "))
			.toList();
	}

}
