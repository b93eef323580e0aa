package dev.beanwright.conventions.model;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

import dev.beanwright.conventions.modules.Version;

/**
 * Writes a few beans and one bean called {@code reader} that asks for one of them, with
 * the annotations that a version of Spring has.
 */
final class GeneratedWiring {

	private static final List<String> NAMES = List.of("north", "south", "east", "west");

	private static final String[] CLASSES = { "BookShelf", "BookShelf", "BookShelf", "RareBookShelf", "IssueShelf",
			"QuietShelf", "WingShelf", "ReservedShelf", "RankedShelf", "RawShelf" };

	private static final String[] REQUESTS = { "Shelf", "Shelf<?>", "Shelf<String>", "Shelf<String>", "Shelf<Integer>",
			"BookShelf", "BookShelf", "Shelf<? extends CharSequence>", "Shelf<? super Integer>", "RareBookShelf" };

	private final Random random;

	private final Version spring;

	private final String standard;

	GeneratedWiring(Random random, Version spring) {
		this.random = random;
		this.spring = spring;
		this.standard = (spring.major() < 6) ? "javax" : "jakarta";
	}

	/** The types that all the wirings use, by name. */
	Map<String, String> sharedTypes() {
		return """
				public interface Shelf<T> {}
				public class BookShelf implements Shelf<String> {}
				public class RareBookShelf extends BookShelf {}
				public class IssueShelf implements Shelf<Integer> {}
				public class RawShelf implements Shelf {}
				@Qualifier("quiet") public class QuietShelf extends BookShelf {}
				@Wing public class WingShelf extends BookShelf {}
				@Reserved public class ReservedShelf extends BookShelf {}
				@STANDARD.annotation.Priority(1) public class RankedShelf extends BookShelf {}
				public interface Ranks { int SECOND = 2; }
				RUNTIME @Qualifier public @interface Wing { int floor() default 0; }
				RUNTIME @Qualifier @Inherited public @interface Reserved {}
				RUNTIME @Qualifier("quiet") public @interface Quiet {}
				RUNTIME @Qualifier public @interface Room { String value(); int floor() default 0; }
				RUNTIME @STANDARD.inject.Qualifier public @interface Aisle { String value() default "south"; }
				""".replace("STANDARD", this.standard)
			.replace("RUNTIME", "@Retention(RetentionPolicy.RUNTIME)")
			.lines()
			.collect(Collectors.toMap((line) -> line.replaceFirst(".*(?:class|interface) (\\w+).*", "$1"),
					(line) -> line));
	}

	String next() {
		StringBuilder components = new StringBuilder();
		StringBuilder methods = new StringBuilder();
		boolean recent = this.spring.isAtLeast(6, 2);
		for (String name : NAMES.subList(0, 2 + this.random.nextInt(3))) {
			String marks = sometimes(20, "@Primary") + sometimes(recent ? 20 : 0, "@Fallback") + qualifiers(45, false);
			String type = oneOf(CLASSES);
			if (this.random.nextBoolean()) {
				String priority = "@" + this.standard + ".annotation.Priority("
						+ oneOf("0", "1", "2", "3", "Ranks.SECOND", "Integer.MAX_VALUE", "1 + 2") + ")";
				components.append("@Component(\"%s\") %s%s class Shelf_%1$s extends %s {}\n".formatted(name, marks,
						sometimes(40, priority), type));
			}
			else {
				String hidden = sometimes(15,
						oneOf(recent ? "defaultCandidate = false," : "", "autowireCandidate = false,"));
				methods.append("@Bean(%s name = { \"%s\", \"%2$sAlias\" }) %s %s %2$s() { return new %4$s(); }\n"
					.formatted(hidden, name, marks, type));
			}
		}
		return components + "@Configuration(proxyBeanMethods = false) class ShelfConfig {\n" + methods
				+ "}\n@Component class Reader { " + request() + " }\n";
	}

	private String request() {
		String variable = qualifiers(35, true) + oneOf(REQUESTS) + " "
				+ oneOf("shelf", "shelf", "shelf", "north", "east", "southAlias");
		String marker = oneOf("@Autowired ", "@" + this.standard + ".inject.Inject ");
		return oneOf("Reader(" + variable + ") {}",
				sometimes(30, oneOf("@Wing", "@Reserved", "@Quiet")) + "Reader(" + variable + ") {}",
				marker + variable + ";",
				marker + qualifiers(25, true)
						+ oneOf("void fill(%s) {}", "void fill(%s) {}", "Object fill(%s) { return null; }")
							.formatted(variable));
	}

	/** None, one, or two of different types. */
	private String qualifiers(int percent, boolean asking) {
		String named = asking ? "@" + this.standard + ".inject.Named(\"east\")" : "@Aisle";
		return sometimes(percent,
				oneOf("@Qualifier(\"north\")", "@Qualifier(\"south\")", "@Qualifier(\"quiet\")",
						"@Qualifier(\"quiet\")", "@Qualifier", "@Wing", "@Wing(floor = 0)", "@Wing(floor = 1)", named))
				+ sometimes(percent / 2, oneOf("@Reserved", "@Quiet", "@Room(\"north\")",
						asking ? oneOf("@Aisle", "@Aisle(\"north\")") : "@Quiet"));
	}

	private String sometimes(int percent, String text) {
		return (this.random.nextInt(100) < percent) ? text + " " : "";
	}

	private String oneOf(String... choices) {
		return choices[this.random.nextInt(choices.length)];
	}

}
