package dev.beanwright.conventions.model;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.SpringVersion;

import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.model.Choice.Reason;
import dev.beanwright.conventions.modules.Version;
import dev.beanwright.conventions.source.SourceTree;
import dev.beanwright.conventions.syntax.ClassPath;
import dev.beanwright.conventions.syntax.Match;
import dev.beanwright.conventions.syntax.Type;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Generates small configurations from a fixed seed, and compares the bean that the model
 * predicts with the one that each version of Spring injects.
 */
class AutowiringPropertyTests {

	private static final long SEED = Long.getLong("autowiring.seed", 20261220);

	private static final int CONFIGURATIONS = Integer.getInteger("autowiring.configurations", 200);

	private static final String UNKNOWN = "unknown";

	/**
	 * It is compiled with the configurations, so that it runs on their version of Spring.
	 */
	private static final String JUDGE = """
			public class Judge implements Function<String, String> {
				public String apply(String name) {
					try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
						context.setClassLoader(getClass().getClassLoader());
						context.scan(name);
						context.refresh();
						return context.getBeanFactory().getDependenciesForBean("reader")[0];
					}
					catch (UnsatisfiedDependencyException ex) {
						return ex.contains(NoUniqueBeanDefinitionException.class) ? "ambiguous" : "missing";
					}
				}
			}""";

	@ParameterizedTest
	@ValueSource(strings = { "5.3", "6.1", "6.2", "7.1" })
	void modelPredictsWhatSpringInjects(String version, @TempDir Path folder) throws Exception {
		GeneratedWiring generator = new GeneratedWiring(new Random(SEED + version.hashCode()),
				Version.parse(version).orElseThrow());
		Path sources = folder.resolve("sources");
		Map<String, String> wirings = new LinkedHashMap<>();
		for (int i = 0; i < CONFIGURATIONS; i++) {
			wirings.put("shelves" + i, generator.next());
		}
		wirings.forEach((name, wiring) -> Fixtures.write(sources.resolve(name + "/Library.java"),
				Fixtures.java(name, "import shared.*; " + wiring)));
		generator.sharedTypes()
			.forEach((name, type) -> Fixtures.write(sources.resolve("shared/" + name + ".java"),
					Fixtures.java("shared", type)));
		Fixtures.write(folder.resolve("sources/Judge.java"), Fixtures.java("judge", JUDGE));
		Fixtures.compile(sources, folder.resolve("classes"), false).close();
		List<String> disagreements = new ArrayList<>();
		List<String> predictions = new ArrayList<>();
		Set<Reason> reasons = EnumSet.noneOf(Reason.class);
		try (URLClassLoader spring = spring(version, folder.resolve("classes"));
				ClassPath none = new ClassPath(List.of())) {
			Function<String, String> judge = judge(spring);
			Fixtures.write(sources.resolve("pom.xml"), "<project><properties><spring-framework.version>" + version
					+ "</spring-framework.version></properties></project>");
			wirings.forEach((name, wiring) -> {
				SourceTree tree = new SourceTree(sources, (path) -> path.getParent().equals(sources)
						&& !List.of(name, "shared").contains(path.getFileName().toString()), false);
				Application application = new Project(tree, none).applications().get(0);
				application.choices().forEach((choice) -> reasons.add(choice.reason()));
				String prediction = prediction(application);
				predictions.add(prediction);
				String outcome = prediction.equals(UNKNOWN) ? UNKNOWN : judge.apply(name);
				if (!prediction.equals(outcome)) {
					disagreements.add("%s, not %s, in%n%s".formatted(outcome, prediction, wiring));
				}
			});
		}
		assertThat(disagreements).isEmpty();
		assertThat(predictions).filteredOn(UNKNOWN::equals).hasSizeLessThan(CONFIGURATIONS / 5);
		assertThat(reasons).as("what the generator reached")
			.contains(Reason.ONLY_CANDIDATE, Reason.PRIMARY, Reason.NAME, Reason.PRIORITY, Reason.SEVERAL_PRIMARY,
					Reason.AMBIGUOUS);
	}

	private static String prediction(Application application) {
		if (application.choices().isEmpty()) {
			Type wanted = application.named("reader").get(0).points().get(0).type();
			return application.namesakes(wanted)
				.stream()
				.anyMatch((bean) -> bean.isVague() || bean.fits(wanted) == Match.MAYBE) ? UNKNOWN : "missing";
		}
		Choice choice = application.choices().get(0);
		if (choice.reason() == Reason.UNKNOWN) {
			return UNKNOWN;
		}
		return (choice.chosen().size() > 1) ? "ambiguous" : choice.chosen().get(0).name();
	}

	@SuppressWarnings("unchecked")
	private static Function<String, String> judge(ClassLoader spring) throws ReflectiveOperationException {
		return (Function<String, String>) spring.loadClass("judge.Judge").getConstructor().newInstance();
	}

	/**
	 * The older versions are jars that the build has copied, and the newest is the tests'
	 * own.
	 */
	private static URLClassLoader spring(String version, Path classes) throws IOException {
		List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
		if (SpringVersion.getVersion().startsWith(version)) {
			return new URLClassLoader(urls.toArray(URL[]::new), Fixtures.class.getClassLoader());
		}
		try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of("target/older-springs"),
				"*-" + version + ".*")) {
			for (Path jar : jars) {
				urls.add(jar.toUri().toURL());
			}
		}
		Stream
			.of(jakarta.annotation.Priority.class, javax.annotation.Priority.class, jakarta.inject.Named.class,
					javax.inject.Named.class)
			.forEach((type) -> urls.add(type.getProtectionDomain().getCodeSource().getLocation()));
		return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
	}

}
