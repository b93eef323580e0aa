package dev.beanwright.examples.xml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.BeanDefinitionStoreException;
import org.springframework.beans.factory.parsing.BeanDefinitionParsingException;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.util.PlaceholderResolutionException;

import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class ImportAndPlaceholderTests extends Scenario {

	private static final String PLACEHOLDERS = """
			<context:property-placeholder location="classpath:facts/library.properties"/>
			""";

	@TempDir
	Path folder;

	@Test
	@Tag("XML-15")
	void importIsRelativeEvenWithALeadingSlash() throws IOException {
		write("central.xml", "<bean id='central' class=\"Central\"/>");
		write("branch.xml", "<bean id='branch' class=\"Branch\"/>");
		String library = write("library.xml", """
				<import resource="central.xml"/>
				<import resource="/branch.xml"/>
				""");
		assertThat(load(library).getBeanDefinitionNames()).containsExactly("central", "branch");
	}

	@Test
	@Tag("XML-15")
	void importTakesClasspathAndFileLocations() throws IOException {
		String fileUrl = write("central.xml", "<bean id='central' class=\"Central\"/>");
		var context = xml("""
				<import resource="classpath:facts/shelf.xml"/>
				<import resource="%s"/>
				""".formatted(fileUrl));
		assertThat(context.getBeanDefinitionNames()).containsExactly("shelf", "central");
	}

	@Test
	@Tag("XML-16")
	void filesThatImportEachOtherFail() throws IOException {
		write("branch.xml", "<import resource='central.xml'/>");
		String central = write("central.xml", "<import resource='branch.xml'/>");
		assertFails(() -> load(central), BeanDefinitionParsingException.class).rootCause()
			.isExactlyInstanceOf(BeanDefinitionStoreException.class)
			.hasMessageContaining("cyclic loading");
	}

	@Test
	@Tag("XML-17")
	void importPathSeesSystemPropertiesButNotPlaceholderFiles() {
		String beans = PLACEHOLDERS + "<import resource='classpath:facts/${library.shelves}'/>";
		assertFails(() -> xml(beans), BeanDefinitionStoreException.class, PlaceholderResolutionException.class);
		System.setProperty("library.shelves", "shelf.xml");
		try {
			assertThat(xml(beans).containsBean("shelf")).isTrue();
		}
		finally {
			System.clearProperty("library.shelves");
		}
	}

	@Test
	@Tag("XML-18")
	void placeholderInAValueNeedsPropertyPlaceholder() {
		String shelf = """
				<bean class="Shelf" p:label="${library.name}"/>
				""";
		assertThat(xml(shelf).getBean(Shelf.class).getLabel()).isEqualTo("${library.name}");
		assertThat(xml(PLACEHOLDERS + shelf).getBean(Shelf.class).getLabel()).isEqualTo("Central");
		assertFails(() -> xml(PLACEHOLDERS + """
				<bean class="Shelf" p:label="${library.motto}"/>
				"""), BeanDefinitionStoreException.class, PlaceholderResolutionException.class);
	}

	private String write(String name, String beans) throws IOException {
		return Files.writeString(this.folder.resolve(name), document("", beans)).toUri().toString();
	}

	private GenericXmlApplicationContext load(String location) {
		return manage(new GenericXmlApplicationContext(location));
	}

}
