package dev.beanwright.wiring.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a random application that starts, and then damages it in up to two places. Some
 * damage is harmless, so only a real start knows the verdict.
 */
final class SampleGenerator {

	private static final int BEANS = 6;

	private final List<Part> parts = IntStream.range(0, BEANS).mapToObj(Part::new).toList();

	private final List<String> extras = new ArrayList<>();

	private final Map<String, String> settings = new TreeMap<>(
			Map.of("shop.size", "5", "shop.rate", "7", "shop.cron", "0 0 0 1 1 *"));

	private final Random random;

	private SampleGenerator(long seed) {
		// The first numbers of neighbouring seeds are too much alike.
		this.random = new Random(new SplittableRandom(seed).nextLong());
	}

	static Sample generate(long seed) {
		return new SampleGenerator(seed).sample("seed" + seed);
	}

	private Sample sample(String packageName) {
		for (Part part : this.parts) {
			part.byMethod = this.random.nextInt(3) == 0;
			part.annotations = pick("", "", "", "", "@Lazy", "@Scope(\"prototype\")");
			part.members = pick("", "@Value(\"${shop.rate}\") int rate;",
					"@Scheduled(cron = \"${shop.cron}\") public void run() { }");
			for (int i = 0; i < Math.min(part.number, 2); i++) {
				need(part, this.random.nextInt(part.number));
			}
		}
		Stream.of("allow-circular-references", "allow-bean-definition-overriding")
			.forEach((name) -> this.settings.put("spring.main." + name, pick("false", "false", "true")));
		IntStream.range(0, this.random.nextInt(3))
			.forEach((i) -> damage(i, this.parts.get(this.random.nextInt(BEANS))));
		this.extras.add("@Configuration @EnableScheduling class Scheduling { }");
		this.extras.add("@ConfigurationProperties(\"shop\") @Validated record Shop(@Min(1) int size) { }");
		String code = Stream.concat(this.parts.stream().map(Part::code), this.extras.stream())
			.collect(Collectors.joining("\n", "\n", "\n"));
		return new Sample(packageName, code, Map.of("config/application.properties",
				this.settings.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n"))));
	}

	private void need(Part part, int target) {
		String name = pick("part" + target, "some") + pick("", "", "_");
		String unique = part.names.add(name) ? name : "other" + part.parameters.size() + part.fields.size();
		String declaration = pick("Role%d", "Role%d", "Role%d", "@Qualifier(\"part%1$d\") Role%1$d", "List<Role%d>",
				"Optional<Role%d>", "ObjectProvider<Role%d>", "@Lazy Role%d")
			.formatted(target) + " " + unique;
		switch (this.random.nextInt(5)) {
			case 0 -> part.fields.add("@Autowired " + declaration + ";");
			case 1 -> part.fields.add("@Autowired void set" + unique + "(" + declaration + ") { }");
			case 2 -> part.fields.add("@Resource Role" + target + " " + unique + ";");
			default -> part.parameters.add(declaration);
		}
	}

	private void damage(int index, Part part) {
		switch (this.random.nextInt(10)) {
			case 0, 1 -> part.condition = pick("@Profile(\"other\")", "@ConditionalOnProperty(\"shop.open\")");
			case 2, 3 -> this.extras.add("@Component %s class Twin%d implements Role%d { }"
				.formatted(pick("", "", "@Primary", "@Fallback"), index, part.number));
			case 4, 5 -> need(part, part.number + this.random.nextInt(BEANS - part.number));
			case 6 -> part.dependsOn = "@DependsOn(\"part" + this.random.nextInt(BEANS + 2) + "\")";
			case 7 -> this.extras.add("@Configuration class Again%d { @Bean Object part%d() { return new Object(); } }"
				.formatted(index, part.number));
			case 8 -> this.settings.remove(pick("shop.size", "shop.rate", "shop.cron"));
			default -> this.settings.put(pick("shop.size", "shop.rate", "shop.cron"), pick("0", "many", "-"));
		}
	}

	private String pick(String... choices) {
		return choices[this.random.nextInt(choices.length)];
	}

	private static final class Part {

		private final List<String> parameters = new ArrayList<>();

		private final List<String> fields = new ArrayList<>();

		private final Set<String> names = new HashSet<>();

		private final int number;

		private boolean byMethod;

		private String annotations = "";

		private String condition = "";

		private String dependsOn = "";

		private String members = "";

		Part(int number) {
			this.number = number;
		}

		String code() {
			String template = this.byMethod
					? "class Part# implements Role# { %3$s } @Configuration class Config# { @Bean %1$s Part# part#(%2$s) { return new Part#(); } }"
					: "@Component %1$s class Part# implements Role# { Part#(%2$s) { } %3$s }";
			return ("interface Role# { } " + template).replace("#", String.valueOf(this.number))
				.formatted(String.join(" ", this.annotations, this.condition, this.dependsOn),
						String.join(", ", this.parameters), this.members + String.join(" ", this.fields));
		}

	}

}
