package dev.beanwright.examples.scanning;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import jakarta.annotation.PostConstruct;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListenerMethodProcessor;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.util.StringUtils;

import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.scanning.found.Kiosk;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class AnnotationConfigTests extends Scenario {

	private static final String DECLARED = """
			<bean class="Central"/>
			<bean class="LoanDesk"/>
			<bean class="ShelfConfig"/>
			""";

	private static final String ANNOTATION_CONFIG = "<context:annotation-config/>";

	private static final String SCAN = "<context:component-scan base-package='dev.beanwright.examples.scanning.found'/>";

	@Test
	@Tag("SCN-01")
	void plainXmlIgnoresAnnotations() {
		LoanDesk desk = xml(DECLARED).getBean(LoanDesk.class);
		assertThat(desk.catalogue).isNull();
		assertThat(desk.opened).isFalse();
	}

	@Test
	@Tag("SCN-02")
	void annotationConfigHandlesDeclaredBeansAndScansNothing() {
		var context = xml(DECLARED + ANNOTATION_CONFIG);
		assertThat(context.getBean(LoanDesk.class).catalogue).isInstanceOf(Central.class);
		assertThat(context.getBean(LoanDesk.class).opened).isTrue();
		assertThat(context.containsBean("shelf")).isTrue();
		assertThat(context.getBeansOfType(Kiosk.class)).isEmpty();
	}

	@Test
	@Tag("SCN-03")
	void itRegistersFiveHelpersAndASixthWithJpa() throws Exception {
		List<String> always = List.of("ConfigurationClassPostProcessor", "AutowiredAnnotationBeanPostProcessor",
				"CommonAnnotationBeanPostProcessor", "EventListenerMethodProcessor", "DefaultEventListenerFactory");
		String document = document("", ANNOTATION_CONFIG);
		assertThat(registeredWithoutJpaJars(document)).containsExactlyElementsOf(always);
		assertThat(new RegisteredClasses().apply(document)).hasSize(6)
			.containsAll(always)
			.contains("PersistenceAnnotationBeanPostProcessor");
		assertThat(xml(ANNOTATION_CONFIG).getBean(EventListenerMethodProcessor.class))
			.isInstanceOf(BeanFactoryPostProcessor.class)
			.isNotInstanceOf(BeanPostProcessor.class);
	}

	@Test
	@Tag("SCN-04")
	void componentScanIncludesAnnotationConfig() {
		var context = xml(DECLARED + SCAN);
		assertThat(context.getBeansOfType(Kiosk.class)).hasSize(1);
		assertThat(context.getBean(LoanDesk.class).opened).isTrue();
		assertThat(xml(DECLARED + SCAN + ANNOTATION_CONFIG).getBeanDefinitionNames())
			.containsExactly(context.getBeanDefinitionNames());
	}

	// Spring looks for JPA once for each class loader, so hiding it takes a new one.
	@SuppressWarnings("unchecked")
	private static List<String> registeredWithoutJpaJars(String document) throws Exception {
		List<URL> classPath = new ArrayList<>();
		for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
			if (!entry.contains("jakarta.persistence") && !entry.contains("spring-orm")) {
				classPath.add(Path.of(entry).toUri().toURL());
			}
		}
		try (var loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
			Object isolated = BeanUtils.instantiateClass(loader.loadClass(RegisteredClasses.class.getName()));
			return ((Function<String, List<String>>) isolated).apply(document);
		}
	}

	static class RegisteredClasses implements Function<String, List<String>> {

		@Override
		public List<String> apply(String document) {
			var factory = new DefaultListableBeanFactory();
			var reader = new XmlBeanDefinitionReader(factory);
			reader.setResourceLoader(new DefaultResourceLoader(getClass().getClassLoader()));
			reader.loadBeanDefinitions(new ByteArrayResource(document.getBytes(StandardCharsets.UTF_8)));
			return Stream.of(factory.getBeanDefinitionNames())
				.map((name) -> StringUtils.unqualify(factory.getBeanDefinition(name).getBeanClassName()))
				.toList();
		}

	}

	static class LoanDesk {

		@Autowired
		Catalogue catalogue;

		boolean opened;

		@PostConstruct
		void open() {
			this.opened = true;
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class ShelfConfig {

		@Bean
		Shelf shelf() {
			return new Shelf();
		}

	}

}
