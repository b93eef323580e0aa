package dev.beanwright.conventions.fix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import dev.beanwright.conventions.Changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

/**
 * Generates configurations that break the house rules, and lets Spring say whether the
 * fixes left them the same.
 */
class FixPropertyTests {

	private static final int APPLICATIONS = 50;

	private static final List<String> TYPES = List.of("Loans", "Shelf", "Desk", "Kiosk", "Part");

	private final Random random = new Random(16);

	@Test
	void fixedApplicationStartsWithTheSameObjectsInTheSamePlaces(@TempDir Path folder) throws IOException {
		Map<String, Changes> changes = new LinkedHashMap<>();
		try (BeforeAndAfter applications = new BeforeAndAfter(folder)) {
			for (int i = 0; i < APPLICATIONS; i++) {
				applications.add("library" + i, generate());
				changes.put("library" + i, applications.fix("library" + i, List.of()));
			}
			applications.compile();
			List<String> compared = new ArrayList<>();
			changes.forEach((name, made) -> {
				List<String> before = new ArrayList<>();
				// Some of the generated injections are ambiguous.
				if (catchThrowable(() -> before.addAll(applications.start("before", name))) == null) {
					List<String> after = new ArrayList<>();
					assertThat(catchThrowable(() -> after.addAll(applications.start("after", name)))).as(made.diff())
						.isNull();
					assertThat(after).as(made.diff()).isEqualTo(before);
					assertThat(applications.fix(name, List.of()).diff()).isEmpty();
					compared.add(made.text());
				}
			});
			assertThat(compared).hasSizeGreaterThan(APPLICATIONS / 2);
			assertThat(List.of("bean-method-call", "bean-method-public", "bean-name-literal", "config-injection",
					"single-top-level"))
				.allSatisfy((rule) -> assertThat(String.join("", compared))
					.containsPattern("[1-9]\\d* fixed, \\d+ left \\[" + rule));
		}
	}

	private Map<String, String> generate() {
		List<Definition> earlier = new ArrayList<>();
		Map<String, String> files = new LinkedHashMap<>();
		for (String name : List.of("StockConfig", "DeskConfig", "BranchConfig")) {
			files.put(name + ".java", configuration(name, earlier));
		}
		return files;
	}

	private String configuration(String name, List<Definition> earlier) {
		StringBuilder text = new StringBuilder("@Configuration\nclass " + name + " {\n");
		List<String> values = new ArrayList<>();
		for (int i = earlier.isEmpty() ? 0 : this.random.nextInt(3); i > 0; i--) {
			values.add(inject(name, pick(earlier), i, text));
		}
		int own = earlier.size();
		for (int i = this.random.nextInt(3) + 1; i > 0; i--) {
			Definition bean = new Definition(pick(TYPES), "bean" + earlier.size());
			List<String> arguments = new ArrayList<>(values.stream().filter((value) -> chance(2)).toList());
			earlier.subList(own, earlier.size())
				.stream()
				.filter((other) -> chance(2))
				.forEach((other) -> arguments.add(call(other)));
			String creation = "new " + bean.type() + "(" + String.join(", ", arguments) + ")";
			if (chance(5)) {
				text.append("\tprivate %s make%d() { return %s; }\n".formatted(bean.type(), i, creation));
				creation = "make" + i + "()";
			}
			text.append("\t%s %s %s() { return %s; }\n".formatted(annotations(bean, earlier), bean.type(), bean.name(),
					creation));
			earlier.add(bean);
		}
		return text + "}\n";
	}

	private String inject(String owner, Definition bean, int number, StringBuilder text) {
		String field = (chance(3) && !text.toString().contains(bean.name())) ? bean.name() : "given" + number;
		String qualifier = (field.equals(bean.name()) || chance(6)) ? "" : "@Qualifier(\"" + bean.name() + "\") ";
		String variable = bean.type() + " " + field;
		text.append(switch (this.random.nextInt(6)) {
			case 0 -> "\t@Resource(name = \"%s\") %s;\n".formatted(bean.name(), variable);
			case 1 -> "\t%s;\n\t@Autowired void set%d(%s%s) { this.%s = %5$s; }\n".formatted(variable, number,
					qualifier, variable, field);
			case 2 -> text.toString().contains(owner + "(") ? "\t@Value(\"#{null}\") %s;\n".formatted(variable)
					: "\tfinal %s;\n\t%s(%s%s) { this.%s = %5$s; }\n".formatted(variable, owner, qualifier, variable,
							field);
			case 3 -> "\t@Autowired List<%s> %s;\n".formatted(bean.type(), field);
			default -> "\t@Autowired %s%s;\n".formatted(qualifier, variable);
		});
		return "(Object) " + (chance(2) ? "this." : "") + field;
	}

	private String call(Definition bean) {
		return pick(List.of("%s()", "%s(), %<s()", "this.%s(), %<s()", "Part.made < 0 ? %s() : \"none\"",
				"(Supplier<Object>) () -> List.of(%s())"))
			.formatted(bean.name());
	}

	private String annotations(Definition bean, List<Definition> earlier) {
		return pick(List.of("@Bean", "@Bean", "@Bean(\"%s\")", "@Bean(name = { \"%s\", \"%<sAlias\" })", "@Bean",
				"@Bean(name = \"%s\", defaultCandidate = false)"))
			.formatted(bean.name()) + (chance(7) ? " @Primary" : "") + (chance(7) ? " @Lazy" : "")
				+ (chance(5) ? " @Scope(\"prototype\")" : "")
				+ ((!earlier.isEmpty() && chance(9)) ? " @Qualifier(\"" + pick(earlier).name() + "\")" : "");
	}

	private boolean chance(int oneIn) {
		return this.random.nextInt(oneIn) == 0;
	}

	private <T> T pick(List<T> items) {
		return items.get(this.random.nextInt(items.size()));
	}

	private record Definition(String type, String name) {
	}

}
