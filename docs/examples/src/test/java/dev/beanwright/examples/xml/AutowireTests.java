package dev.beanwright.examples.xml;

import java.nio.charset.StandardCharsets;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.xml.XmlBeanDefinitionStoreException;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.io.ByteArrayResource;
import org.xml.sax.SAXParseException;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Shelf;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class AutowireTests extends Scenario {

	private static final String ONE_CATALOGUE = """
			<bean id="catalogue" class="Central"/>
			""";

	private static final String TWO_CATALOGUES = ONE_CATALOGUE + """
			<bean id="branch" class="Branch"/>
			""";

	private static final String SHELF_BY_TYPE = """
			<bean class="Shelf" autowire="byType"/>
			""";

	@Test
	@Tag("AUT-01")
	void nothingIsWiredByDefault() {
		assertThat(shelf(ONE_CATALOGUE + "<bean class=\"Shelf\"/>").getCatalogue()).isNull();
	}

	@Test
	@Tag("AUT-02")
	void byNameFillsOnlySettersNamedLikeABean() {
		var context = xml(TWO_CATALOGUES + """
				<bean id="label" class="java.lang.String" c:_0="Fiction"/>
				<bean class="Shelf" autowire="byName"/>
				<bean class="Trolley" autowire="byName"/>
				""");
		Shelf shelf = context.getBean(Shelf.class);
		assertThat(shelf.getCatalogue()).isInstanceOf(Central.class);
		assertThat(shelf.getTitles()).as("no bean of that name").isNull();
		assertThat(shelf.getLabel()).as("a String").isNull();
		assertThat(context.getBean(Trolley.class).catalogue).as("no setter").isNull();
	}

	@Test
	@Tag("AUT-03")
	void byNameWithTheWrongTypeFailsToConvert() {
		assertFails(() -> xml("""
				<bean id="catalogue" class="Book" c:title="Emma" c:year="1815"/>
				<bean class="Shelf" autowire="byName"/>
				"""), BeanCreationException.class, ConversionNotSupportedException.class);
	}

	@Test
	@Tag("AUT-04")
	void byTypeToleratesNoneButNotTwoWhateverTheirNames() {
		assertThat(shelf(SHELF_BY_TYPE).getCatalogue()).isNull();
		assertThat(shelf(ONE_CATALOGUE + SHELF_BY_TYPE).getCatalogue()).isInstanceOf(Central.class);
		assertAmbiguous(() -> xml(TWO_CATALOGUES + SHELF_BY_TYPE));
	}

	@Test
	@Tag("AUT-05")
	void threeWaysSettleByType() {
		assertThat(shelf(ONE_CATALOGUE + SHELF_BY_TYPE + """
				<bean class="Branch" primary="true"/>
				""").getCatalogue()).isInstanceOf(Branch.class);
		assertThat(shelf(ONE_CATALOGUE + SHELF_BY_TYPE + """
				<bean class="Branch" autowire-candidate="false"/>
				""").getCatalogue()).isInstanceOf(Central.class);
		assertThat(shelf(TWO_CATALOGUES + """
				<bean class="Shelf" autowire="byType" p:catalogue-ref="branch"/>
				""").getCatalogue()).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("AUT-06")
	void byTypeSkipsAStringButCollectsAListOfThem() {
		Shelf shelf = shelf(SHELF_BY_TYPE + """
				<bean class="java.lang.String" c:_0="Emma"/>
				<bean class="java.lang.String" c:_0="Ulysses"/>
				""");
		assertThat(shelf.getLabel()).isNull();
		assertThat(shelf.getTitles()).containsExactly("Emma", "Ulysses");
	}

	@Test
	@Tag("AUT-07")
	void constructorModeTakesTheGreediestAndBreaksTiesByName() {
		String desk = """
				<bean class="LoanDesk" autowire="constructor"/>
				""";
		LoanDesk withoutShelf = xml(TWO_CATALOGUES + desk).getBean(LoanDesk.class);
		assertThat(withoutShelf.catalogue()).isInstanceOf(Central.class);
		assertThat(withoutShelf.shelf()).isNull();
		assertThat(xml(ONE_CATALOGUE + "<bean class=\"Shelf\"/>" + desk).getBean(LoanDesk.class).shelf()).isNotNull();
		assertMissing(() -> xml(desk));
		assertAmbiguous(() -> xml(desk + """
				<bean id="central" class="Central"/>
				<bean id="branch" class="Branch"/>
				"""));
	}

	@Test
	@Tag("AUT-08")
	void autodetectWorksOnlyWithValidationOff() {
		String document = document("", ONE_CATALOGUE + "<bean class=\"Shelf\" autowire='autodetect'/>");
		String oldDocument = document.replace("spring-beans.xsd", "spring-beans-2.5.xsd");
		assertFails(() -> load(document, true), XmlBeanDefinitionStoreException.class, SAXParseException.class)
			.hasMessageContaining("invalid")
			.cause()
			.hasMessageContaining("autodetect");
		assertFails(() -> load(oldDocument, true), XmlBeanDefinitionStoreException.class, SAXParseException.class)
			.cause()
			.hasMessageContaining("autodetect");
		assertThat(load(document, false).getCatalogue()).isInstanceOf(Central.class);
	}

	@Test
	@Tag("AUT-09")
	void defaultAutowireYieldsToTheBeansOwn() {
		var context = xml("default-autowire='byType'", ONE_CATALOGUE + """
				<bean id="wired" class="Shelf"/>
				<bean id="unwired" class="Shelf" autowire="no"/>
				""");
		assertThat(context.getBean("wired", Shelf.class).getCatalogue()).isInstanceOf(Central.class);
		assertThat(context.getBean("unwired", Shelf.class).getCatalogue()).isNull();
	}

	private Shelf shelf(String beans) {
		return xml(beans).getBean(Shelf.class);
	}

	private Shelf load(String document, boolean validating) {
		var context = manage(new GenericXmlApplicationContext());
		context.setValidating(validating);
		context.load(new ByteArrayResource(document.getBytes(StandardCharsets.UTF_8)));
		context.refresh();
		return context.getBean(Shelf.class);
	}

	static class Trolley {

		Catalogue catalogue;

	}

	record LoanDesk(Catalogue catalogue, Shelf shelf) {

		LoanDesk(Catalogue catalogue) {
			this(catalogue, null);
		}

	}

}
