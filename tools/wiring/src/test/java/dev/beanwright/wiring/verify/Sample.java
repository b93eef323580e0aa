package dev.beanwright.wiring.verify;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

import org.assertj.core.api.Assertions;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.core.io.DefaultResourceLoader;

import dev.beanwright.wiring.outcome.Outcome;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * A small application, given as text, that can be started for real and as a dry run.
 *
 * @param packageName its package
 * @param code its classes, apart from the main class
 * @param resources the text of each resource, by its path
 */
record Sample(String packageName, String code, Map<String, String> resources) {

	private static final String IMPORTS = Stream
		.of("java.util", "java.util.function", "jakarta.annotation", "jakarta.validation.constraints",
				"org.springframework.beans.factory", "org.springframework.beans.factory.annotation",
				"org.springframework.beans.factory.config", "org.springframework.beans.factory.support",
				"org.springframework.boot.autoconfigure.condition", "org.springframework.boot.context.properties",
				"org.springframework.cache.annotation", "org.springframework.context",
				"org.springframework.context.annotation", "org.springframework.scheduling.annotation",
				"org.springframework.stereotype", "org.springframework.validation.annotation")
		.map((name) -> "import " + name + ".*;")
		.collect(Collectors.joining("", "import org.springframework.context.annotation.Scope;", ""));

	private static final String MAIN_CLASS = """
			@Configuration(proxyBeanMethods = false) @ComponentScan @ConfigurationPropertiesScan
			@Import(org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class)
			class App { }
			""";

	/** Compiles the samples together, which is much quicker than one by one. */
	static void build(List<Sample> samples, Path folder) throws IOException {
		List<String> arguments = new ArrayList<>(
				List.of("-g", "-parameters", "-proc:none", "-nowarn", "-cp", System.getProperty("java.class.path")));
		for (Sample sample : samples) {
			arguments.add(write(folder.resolve("classes").resolve(sample.packageName).resolve("App.java"),
					"package " + sample.packageName + ";" + IMPORTS + sample.code + MAIN_CLASS)
				.toString());
			for (Map.Entry<String, String> resource : sample.resources.entrySet()) {
				write(folder.resolve(sample.packageName).resolve(resource.getKey()), resource.getValue());
			}
		}
		assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
			.isZero();
	}

	private static Path write(Path file, String text) throws IOException {
		Files.createDirectories(file.getParent());
		return Files.writeString(file, text);
	}

	/** Starts the application, and returns its failure, if any. */
	Optional<RuntimeException> start(Path folder) throws Exception {
		return with(folder, (application) -> {
			try {
				application.run().close();
				return Optional.empty();
			}
			catch (RuntimeException ex) {
				return Optional.of(ex);
			}
		});
	}

	Outcome verify(Path folder) throws Exception {
		return with(folder, (application) -> {
			List<Outcome> outcomes = new ArrayList<>();
			DryStart start = new DryStart(application, (dry, context) -> {
				outcomes.add(dry.verify(context));
				assertThat(ownSingletons(context.getBeanFactory())).isSubsetOf(outcomes.get(0).created());
				throw new SpringApplication.AbandonedRunException();
			});
			RuntimeException end = Assertions.catchRuntimeException(application::run);
			return outcomes.isEmpty() ? start.judge(end) : outcomes.get(0);
		});
	}

	private List<String> ownSingletons(ConfigurableListableBeanFactory factory) {
		return Stream.of(factory.getSingletonNames())
			.filter((name) -> factory.getSingleton(name).getClass().getPackageName().equals(this.packageName))
			.toList();
	}

	private <T> T with(Path folder, Function<SpringApplication, T> action) throws Exception {
		URL[] classPath = { folder.resolve("classes").toUri().toURL(),
				folder.resolve(this.packageName).toUri().toURL() };
		ClassLoader original = Thread.currentThread().getContextClassLoader();
		try (URLClassLoader loader = new URLClassLoader(classPath, original)) {
			Thread.currentThread().setContextClassLoader(loader);
			Class<?> mainClass = loader.loadClass(this.packageName + ".App");
			SpringApplication application = new SpringApplication(new DefaultResourceLoader(loader), mainClass);
			application.setMainApplicationClass(mainClass);
			application.setWebApplicationType(WebApplicationType.NONE);
			application.setBannerMode(Banner.Mode.OFF);
			application.setLogStartupInfo(false);
			return action.apply(application);
		}
		finally {
			Thread.currentThread().setContextClassLoader(original);
		}
	}

}
