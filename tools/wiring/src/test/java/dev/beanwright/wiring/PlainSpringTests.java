package dev.beanwright.wiring;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

import dev.beanwright.wiring.Fixtures.ByConstructor;
import dev.beanwright.wiring.text.SnapshotText;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Contexts that Spring Boot did not create, and in which nobody took notes.
 */
@SpringJUnitConfig(locations = "classpath:xml/garage.xml")
class PlainSpringTests {

	@Test
	void testContextGivesTheSnapshotOfARecordedOne(@Autowired ApplicationContext context) {
		GenericApplicationContext recorded = new GenericApplicationContext(new RecordingBeanFactory());
		new XmlBeanDefinitionReader(recorded).loadBeanDefinitions("classpath:xml/garage.xml");
		recorded.refresh();
		assertThat(snapshot(context)).as("all but what was replaced, which only a recorder sees")
			.contains("property petrol <- petrol")
			.isEqualTo(snapshot(recorded).replace("  replaces xml classpath:xml/engines.xml\n", ""));
	}

	@Test
	void annotatedContextGivesTheSnapshotOfARecordedOne() {
		Fixtures recorded = Fixtures.classes(FailedStartTests.Spare.class, ByConstructor.class,
				ProxyTests.Enabled.class);
		recorded.wiring();
		assertThat(snapshot(new AnnotationConfigApplicationContext(FailedStartTests.Spare.class, ByConstructor.class,
				ProxyTests.Enabled.class)))
			.contains("<- electric [only-candidate]")
			.isEqualTo(snapshot(recorded.context));
	}

	@Test
	void snapshotNeedsNoJarOfSpringBoot(@TempDir Path folder) throws Exception {
		String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
			.filter((entry) -> !entry.endsWith(".jar") || entry
				.matches(".*(spring-(aop|beans|context|core|expression)|commons-logging|tool-support)-[^/\\\\]*"))
			.collect(Collectors.joining(File.pathSeparator));
		Path file = folder.resolve("wiring.snapshot");
		assertThat(Launch.java("-Dwiring.update=true", "-cp", classPath, XmlProgram.class.getName(), file.toString()))
			.isEqualTo(new Launch("", 0));
		assertThat(file).content().contains("from xml classpath:xml/engines.xml", "property petrol <- petrol");
	}

	private static String snapshot(ApplicationContext context) {
		return SnapshotText.of(Wiring.of(context).report().reviewed());
	}

	static final class XmlProgram {

		private XmlProgram() {
		}

		public static void main(String[] args) {
			WiringSnapshot.assertMatches(Wiring.of(new ClassPathXmlApplicationContext("xml/garage.xml")),
					Path.of(args[0]));
		}

	}

}
