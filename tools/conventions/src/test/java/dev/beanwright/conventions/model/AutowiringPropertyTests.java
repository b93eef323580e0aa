package dev.beanwright.conventions.model;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.UnsatisfiedDependencyException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.syntax.ClassPath;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Generates small configurations from a fixed seed, and compares the bean that the model
 * predicts with the one that Spring injects.
 */
class AutowiringPropertyTests {

	private static final long SEED = 20261220;

	private static final int CONFIGURATIONS = 300;

	private static final String TYPES = """
			interface Shelf<T> {}
			class BookShelf implements Shelf<String> {}
			class RareBookShelf extends BookShelf {}
			class IssueShelf implements Shelf<Integer> {}
			@Retention(RetentionPolicy.RUNTIME) @Qualifier @interface Wing { int floor() default 0; }
			""";

	private static final String[] NAMES = { "north", "south", "east", "west" };

	private static final String[] CLASSES = { "BookShelf", "BookShelf", "RareBookShelf", "IssueShelf" };

	private static final String[] REQUESTS = { "Shelf", "Shelf<?>", "Shelf<String>", "Shelf<Integer>", "BookShelf",
			"Shelf<? extends CharSequence>", "RareBookShelf" };

	private static final String[] QUALIFIERS = { "@Qualifier(\"north\")", "@Qualifier(\"south\")",
			"@Qualifier(\"quiet\")", "@Wing", "@Wing(floor = 0)", "@Wing(floor = 1)" };

	private final Random random = new Random(SEED);

	@Test
	void modelPredictsWhatSpringInjects(@TempDir Path folder) throws IOException {
		Map<String, String> sources = new LinkedHashMap<>();
		for (int i = 0; i < CONFIGURATIONS; i++) {
			String name = "shelves" + i;
			sources.put(name, configuration());
			Fixtures.write(folder.resolve("sources/" + name + "/Library.java"),
					Fixtures.java(name, TYPES + sources.get(name)));
		}
		Set<Reason> reasons = EnumSet.noneOf(Reason.class);
		try (URLClassLoader classes = Fixtures.compile(folder.resolve("sources"), folder.resolve("classes"), false);
				ClassPath libraries = new ClassPath(List.of())) {
			sources.forEach((name, source) -> {
				Project project = new Project(new SourceTree(folder.resolve("sources/" + name), (path) -> false, false),
						libraries);
				List<Choice> choices = project.applications().get(0).choices();
				choices.forEach((choice) -> reasons.add(choice.reason()));
				assertThat(prediction(choices)).as(source).isEqualTo(outcome(classes, name));
			});
		}
		assertThat(reasons).as("what the generator reached")
			.contains(Reason.ONLY_CANDIDATE, Reason.PRIMARY, Reason.NON_FALLBACK, Reason.NAME, Reason.QUALIFIER,
					Reason.PRIORITY, Reason.SEVERAL_PRIMARY, Reason.AMBIGUOUS);
	}

	private static String prediction(List<Choice> choices) {
		if (choices.isEmpty()) {
			return "missing";
		}
		List<Bean> chosen = choices.get(0).chosen();
		return (chosen.size() > 1) ? "ambiguous" : chosen.get(0).name();
	}

	private static String outcome(ClassLoader classes, String name) {
		try (AnnotationConfigApplicationContext context = Fixtures.start(classes, name, List.of())) {
			return context.getBeanFactory().getDependenciesForBean("reader")[0];
		}
		catch (UnsatisfiedDependencyException ex) {
			return ex.contains(NoUniqueBeanDefinitionException.class) ? "ambiguous" : "missing";
		}
	}

	private String configuration() {
		StringBuilder components = new StringBuilder();
		StringBuilder methods = new StringBuilder();
		for (String name : List.of(NAMES).subList(0, 2 + this.random.nextInt(3))) {
			String marks = sometimes(20, "@Primary") + sometimes(20, "@Fallback") + sometimes(50, oneOf(QUALIFIERS));
			String type = oneOf(CLASSES);
			if (this.random.nextBoolean()) {
				components.append("@Component(\"%s\") %s%s class Shelf_%1$s extends %s {}\n".formatted(name, marks,
						sometimes(40, "@Priority(" + this.random.nextInt(3) + ")"), type));
			}
			else {
				methods.append("@Bean(%s name = { \"%s\", \"%2$sAlias\" }) %s %s %2$s() { return new %4$s(); }\n"
					.formatted(sometimes(15, oneOf("defaultCandidate = false,", "autowireCandidate = false,")), name,
							marks, type));
			}
		}
		return components + "@Configuration(proxyBeanMethods = false) class ShelfConfig {\n" + methods + "}\n"
				+ "@Component class Reader { Reader(%s %s %s) {} }\n".formatted(sometimes(35, oneOf(QUALIFIERS)),
						oneOf(REQUESTS), oneOf("shelf", "shelf", "shelf", "north", "east", "southAlias"));
	}

	private String sometimes(int percent, String text) {
		return (this.random.nextInt(100) < percent) ? text + " " : "";
	}

	private String oneOf(String... choices) {
		return choices[this.random.nextInt(choices.length)];
	}

}
