package dev.beanwright.conventions.rule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.springframework.boot.SpringBootVersion;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.util.ClassUtils;

import dev.beanwright.conventions.Fixtures;

/**
 * A small application of desks, each of which needs some of those before it.
 */
final class GeneratedApplication {

	private static final int DESKS = 5;

	private static final List<String> PACKAGES = List.of("east", "west", "north");

	private static final List<String> FORMS = List.of("%s", "%s", "%s", "Optional<%s>", "ObjectProvider<%s>");

	private final Map<String, String> files = new TreeMap<>();

	private final String name;

	private final Damage damage;

	private final Random random;

	private final boolean boot;

	/**
	 * Whether plain Spring survives a cycle of both fields and constructors depends on
	 * the order of the beans, so it gets only one kind.
	 */
	private final boolean onlyFields;

	private final int victim;

	GeneratedApplication(String name, Damage damage, Random random) {
		this.name = name;
		this.damage = damage;
		this.random = random;
		this.boot = random.nextBoolean();
		this.onlyFields = random.nextBoolean();
		this.victim = random.nextInt(DESKS - 1);
		IntStream.range(0, DESKS).forEach(this::addDesk);
		addStart();
	}

	String name() {
		return this.name;
	}

	Damage damage() {
		return this.damage;
	}

	Map<String, String> files() {
		return this.files;
	}

	ConfigurableApplicationContext start(ClassLoader classes, Path root) {
		if (this.boot) {
			return Fixtures.boot(classes, this.name, root);
		}
		AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
		context.setClassLoader(classes);
		context.register(ClassUtils.resolveClassName(this.name + ".LibraryApplication", classes));
		context.refresh();
		return context;
	}

	private void addDesk(int number) {
		List<String> needs = new ArrayList<>();
		IntStream.range(0, number)
			.filter((earlier) -> this.random.nextInt(100) < 60)
			.forEach((earlier) -> needs.add(need(earlier)));
		if (hits(Damage.CLOSED_CYCLE, number)) {
			needs.add(need(number + 1 + this.random.nextInt(DESKS - number - 1)));
		}
		boolean fields = this.boot ? this.random.nextBoolean() : this.onlyFields;
		String members = fields
				? needs.stream().map((need) -> "@Autowired " + need + "; ").collect(Collectors.joining()) : "";
		String parameters = fields ? "" : String.join(", ", needs);
		boolean marked = !hits(Damage.DROPPED_STEREOTYPE, number);
		String source = this.random.nextBoolean()
				? "%s public class Desk%d implements Counter%2$d { %s Desk%2$d(%s) {} }"
					.formatted(marked ? "@Service" : "", number, members, parameters)
				: """
						public class Desk%2$d implements Counter%2$d { %3$s }
						%1$s class Desk%2$dConfig { @Bean Desk%2$d desk%2$d(%4$s) { return new Desk%2$d(); } }"""
					.formatted(marked ? "@Configuration(proxyBeanMethods = false)" : "", number, members, parameters);
		this.files.put("Desk" + number + ".java", Fixtures.java(packageOf(number), source));
		this.files.put("Counter" + number + ".java",
				"package %s; public interface Counter%d {}".formatted(packageOf(number), number));
	}

	private String need(int number) {
		boolean mistyped = hits(Damage.MISTYPED_QUALIFIER, number);
		String qualifier = (mistyped || this.random.nextInt(100) < 25)
				? "@Qualifier(\"%s%d\") ".formatted(mistyped ? "dsek" : "desk", number) : "";
		String type = packageOf(number) + (this.random.nextBoolean() ? ".Desk" : ".Counter") + number;
		return qualifier + FORMS.get(this.random.nextInt(FORMS.size())).formatted(type) + " need" + number;
	}

	private void addStart() {
		String scanned = IntStream.range(0, PACKAGES.size())
			.filter((i) -> this.damage != Damage.NARROWED_SCAN || i != this.victim % PACKAGES.size())
			.mapToObj((i) -> '"' + packageOf(i) + '"')
			.collect(Collectors.joining(", "));
		String main = this.boot ? ""
				: "public static void main(String[] args) { new AnnotationConfigApplicationContext(LibraryApplication.class); }";
		this.files.put("LibraryApplication.java",
				Fixtures.java(this.name,
						"@%s(proxyBeanMethods = false) @ComponentScan({ %s }) class LibraryApplication { %s }"
							.formatted(this.boot ? "org.springframework.boot.SpringBootConfiguration" : "Configuration",
									scanned, main)));
		this.files.put("pom.xml", Fixtures.pom(SpringBootVersion.getVersion()));
	}

	private boolean hits(Damage kind, int number) {
		return this.damage == kind && this.victim == number;
	}

	private String packageOf(int number) {
		return this.name + "." + PACKAGES.get(number % PACKAGES.size());
	}

	@Override
	public String toString() {
		return this.damage + " at " + this.victim + ":\n"
				+ String.join("\n", this.files.values()).replaceAll("import [\\w.*]+; ", "");
	}

	enum Damage {

		NONE, DROPPED_STEREOTYPE, MISTYPED_QUALIFIER, CLOSED_CYCLE, NARROWED_SCAN

	}

}
