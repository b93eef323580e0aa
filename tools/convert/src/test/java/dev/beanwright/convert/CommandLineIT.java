package dev.beanwright.convert;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import javax.tools.ToolProvider;

import org.junit.jupiter.api.Test;

import dev.beanwright.convert.sample.Shop;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Runs the jar as a user does, on the oldest Spring and Boot that it supports.
 */
class CommandLineIT extends Trial {

	private static final String BEANS = """
			<beans xmlns="http://www.springframework.org/schema/beans" xmlns:p="http://www.springframework.org/schema/p"
					xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.springframework.org/schema/beans
					https://www.springframework.org/schema/beans/spring-beans.xsd">
				<bean class="org.springframework.context.support.PropertySourcesPlaceholderConfigurer"/>
				<bean id="till" class="~Till" p:label="${label}">
					<property name="partner"><bean class="~Till" destroy-method="shut"/></property>
				</bean>
				<bean id="loop" class="~Till" p:partner-ref="loop"/>
				<beans profile="live"><bean id="store" class="~Store"><constructor-arg value="tea"/></bean></beans>
			</beans>
			"""
		.replace("~", Shop.class.getName() + "$");

	private static final String APPLICATION = """
			package app;

			@org.springframework.boot.autoconfigure.SpringBootApplication
			@org.springframework.context.annotation.ImportResource("classpath:shop.xml")
			public class Application implements org.springframework.boot.CommandLineRunner {
				public void run(String... args) {
					Runtime.getRuntime().halt(3);
				}
			}
			""";

	@Test
	void convertsAndComparesWithTheExitCodesOfTheManual() throws Exception {
		List<Path> classPath = oldestJars("spring-(?!boot).*");
		classPath.add(Path.of("target/test-classes"));
		Path xml = Files.writeString(this.folder.resolve("my shop.xml"), BEANS);
		String[] convert = { "convert", xml.toString(), "--classpath", join(classPath), "--package", "shop", "--name",
				"Shop", "--out", out().toString() };
		assertThat(run(0, convert)).contains("my shop.xml:8: <bean id=\"loop\"> stays in XML.",
				"Converted 3 of 4 definitions");
		compile(classPath);

		classPath.addAll(List.of(out().resolve("target"), out().resolve("src/main/resources")));
		String[] compare = { "compare", "--classpath", join(classPath), "--before", xml.toString(), "--after",
				"shop.ShopConfig", "--profile", "live", "--property", "label=a \"b\"" };
		assertThat(run(0, compare)).contains("This runs your code", "No difference observed in 4 beans.");
		Files.writeString(xml, BEANS.replace("tea", "jam"));
		assertThat(run(1, compare)).contains("store.name", "before: \"jam\"", "1 difference observed");
		Files.delete(xml);
		assertThat(run(2, compare)).contains("my shop.xml is neither a file nor on the class path.");
	}

	@Test
	void convertsAndComparesThroughABootApplication() throws Exception {
		List<Path> classPath = oldestJars(".*");
		Path classes = Files.createDirectory(this.folder.resolve("classes"));
		Path source = Files.writeString(this.folder.resolve("Application.java"), APPLICATION);
		// This Spring cannot scan the class files of Java 17.
		assertThat(ToolProvider.getSystemJavaCompiler()
			.run(null, null, null, "--release", "11", "-cp", join(classPath), "-d", classes.toString(),
					source.toString()))
			.isZero();
		Files.writeString(classes.resolve("application.properties"), "shop.name=corner");
		Files.writeString(classes.resolve("shop.xml"), document("", """
				<bean id="name" class="java.util.concurrent.atomic.AtomicReference" c:_0="${shop.name}"/>
				<bean id="pool" class="java.util.concurrent.atomic.AtomicReference">
					<constructor-arg>
						<bean class="org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor"/>
					</constructor-arg>
				</bean>
				"""));
		classPath.add(classes);
		assertThat(run(0, "convert", "classpath:shop.xml", "--application", "app.Application", "--classpath",
				join(classPath), "--package", "shop", "--name", "Shop", "--out", out().toString()))
			.contains("Boot would then leave out its own bean of that type", "Converted 1 of 2 definitions",
					"In app.Application, replace @ImportResource with @Import(shop.ShopConfig.class).");
		compile(classPath, "--release", "11");
		classPath.addAll(List.of(out().resolve("target"), out().resolve("src/main/resources")));
		assertThat(run(0, "compare", "--application", "app.Application", "--classpath", join(classPath), "--before",
				"classpath:shop.xml", "--after", "shop.ShopConfig"))
			.contains("No difference observed in 2 beans.");
	}

	private static List<Path> oldestJars(String names) throws IOException {
		try (Stream<Path> jars = Files.list(Path.of("target/oldest-spring"))) {
			return new ArrayList<>(jars.filter((jar) -> jar.getFileName().toString().matches(names)).toList());
		}
	}

	private static String run(int expectedExit, String... arguments) throws IOException, InterruptedException {
		List<String> command = new ArrayList<>(
				List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
						"-jar", System.getProperty("cli.jar")));
		command.addAll(List.of(arguments));
		Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
		String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
		assertThat(process.waitFor()).as(output).isEqualTo(expectedExit);
		return output;
	}

}
