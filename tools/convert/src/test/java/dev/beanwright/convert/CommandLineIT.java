package dev.beanwright.convert;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import dev.beanwright.convert.sample.Shop;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Runs the jar as a user does, on the oldest Spring that it supports.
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

	@Test
	void convertsAndComparesWithTheExitCodesOfTheManual() throws Exception {
		List<Path> classPath = new ArrayList<>(List.of(Path.of("target/test-classes")));
		try (Stream<Path> jars = Files.list(Path.of("target/oldest-spring"))) {
			jars.forEach(classPath::add);
		}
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
