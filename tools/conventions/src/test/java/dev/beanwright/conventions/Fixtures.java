package dev.beanwright.conventions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.util.ClassUtils;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Writes sources for a test, and compiles and starts them.
 */
public final class Fixtures {

	/** On one line, so that a snippet keeps its line numbers. */
	private static final String IMPORTS = Stream
		.of("java.lang.annotation", "java.time", "java.util", "java.util.concurrent", "java.util.function",
				"jakarta.annotation", "org.springframework.beans.factory",
				"org.springframework.beans.factory.annotation", "org.springframework.beans.factory.config",
				"org.springframework.boot.autoconfigure", "org.springframework.boot.autoconfigure.condition",
				"org.springframework.boot.context.properties", "org.springframework.cache.annotation",
				"org.springframework.context.annotation", "org.springframework.scheduling.annotation",
				"org.springframework.web.bind.annotation", "org.springframework.context.support",
				"org.springframework.core.annotation", "org.springframework.stereotype",
				"org.springframework.transaction.annotation", "org.springframework.web.client",
				"org.springframework.web.reactive.function.client")
		.map((name) -> "import " + name + ".*; ")
		.collect(Collectors.joining("", "",
				"import org.springframework.context.annotation.Scope; import org.springframework.context.event.EventListener; "));

	private Fixtures() {
	}

	/** Gives a snippet the usual imports, and a package unless it has one. */
	public static String java(String packageName, String snippet) {
		return (snippet.startsWith("package ") ? snippet : "package " + packageName + "; " + snippet).replaceFirst(";",
				"; " + IMPORTS);
	}

	public static Path write(Path file, String text) {
		try {
			Files.createDirectories(file.getParent());
			return Files.writeString(file, text);
		}
		catch (IOException ex) {
			throw new UncheckedIOException(ex);
		}
	}

	/** Compiles all sources under a folder in one run, since javac is slow to start. */
	public static URLClassLoader compile(Path sources, Path classes, boolean withLombok) throws IOException {
		// Older versions of Spring cannot read newer class files.
		List<String> arguments = new ArrayList<>(List.of("-source", "17", "-target", "17", "-parameters", "-nowarn",
				"-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
		arguments
			.addAll(withLombok ? List.of("-processor", "lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
					: List.of("-proc:none"));
		try (Stream<Path> files = Files.walk(sources)) {
			files.map(Path::toString).filter((name) -> name.endsWith(".java")).forEach(arguments::add);
		}
		ByteArrayOutputStream errors = new ByteArrayOutputStream();
		int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
		assertThat(exit).as(errors.toString(StandardCharsets.UTF_8)).isZero();
		return new URLClassLoader(new URL[] { classes.toUri().toURL() }, Fixtures.class.getClassLoader());
	}

	/** Starts a package's components and some XML, refusing overrides as Boot does. */
	public static AnnotationConfigApplicationContext start(ClassLoader classes, String packageName, List<Path> xml) {
		AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
		context.setClassLoader(classes);
		context.setAllowBeanDefinitionOverriding(false);
		context.scan(packageName);
		xml.forEach((file) -> new XmlBeanDefinitionReader(context).loadBeanDefinitions(new FileSystemResource(file)));
		context.refresh();
		return context;
	}

	/** A build that names a version of Boot, and nothing else. */
	public static String pom(String bootVersion) {
		return """
				<project><parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId>
				<version>%s</version></parent><artifactId>library</artifactId></project>"""
			.formatted(bootVersion);
	}

	/**
	 * Starts a package's LibraryApplication with Boot, and with the settings in a folder.
	 */
	public static ConfigurableApplicationContext boot(ClassLoader classes, String packageName, Path settings) {
		SpringApplication application = new SpringApplication(new DefaultResourceLoader(classes),
				ClassUtils.resolveClassName(packageName + ".LibraryApplication", classes));
		application.setWebApplicationType(WebApplicationType.NONE);
		application.setRegisterShutdownHook(false);
		ClassLoader before = ClassUtils.overrideThreadContextClassLoader(classes);
		try {
			return application.run("--spring.main.banner-mode=off", "--logging.level.root=off",
					"--spring.config.location=optional:" + settings.toUri());
		}
		finally {
			Thread.currentThread().setContextClassLoader(before);
		}
	}

}
