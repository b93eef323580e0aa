package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

import dev.beanwright.convert.boot.ShopApplication;
import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.observe.Outcome;
import dev.beanwright.convert.observe.Probe;
import dev.beanwright.convert.observe.Survey;
import dev.beanwright.convert.report.Conversion;
import dev.beanwright.convert.report.Conversion.Kept;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Converts XML that a Boot application imports. {@code CommandLineIT} and the Maven
 * plugin's test also compare such an application.
 */
class BootTests extends Trial {

	private static final String APPLICATION = ShopApplication.class.getName();

	@AfterEach
	void forgetTheXml() {
		System.clearProperty("shop.xml");

	}

	@Test
	void placeholdersAnnotationsAndBeansOfTheApplicationAreKnown() throws IOException {
		Path xml = imported("""
				<bean id="till" class="~Till" p:label="${till.label}" p:stock-ref="warehouse" p:count="3"
						p:anything-ref="applicationTaskExecutor"/>
				<bean id="annotated" class="~Annotated"/>
				""");
		assertThat(convertThroughBoot(xml).lines()).singleElement().asString().startsWith("Converted 2 of 2");
		assertThat(code())
			.contains("@Value(\"${till.label}\") String label", "@Qualifier(WAREHOUSE) Shop.Stock warehouse",
					"setCount(3)")
			.doesNotContain("ignoredAnnotations");
		assertThat(this.survey.importer().change()).isEqualTo(
				"In " + APPLICATION + ".XmlConfig, replace @ImportResource with @Import(shop.ShopConfig.class).");
	}

	@Test
	void elementsWhoseAnnotationsWouldTurnBootOffStay() throws IOException {
		Path xml = imported("""
				<mvc:annotation-driven/>
				<tx:annotation-driven/>
				<bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager"/>
				""");
		assertThat(convertThroughBoot(xml).kept()).extracting(Kept::reason)
			.satisfiesExactly((reason) -> assertThat(reason).contains("turn Boot's MVC configuration off"),
					(reason) -> assertThat(reason).contains("Boot turns transactions on by itself"));
		assertThat(code()).doesNotContain("@Enable");
	}

	@Test
	void withoutTheApplicationTheReportWarnsOfThem() throws IOException {
		assertThat(convert(write("shop.xml", "<mvc:annotation-driven/>")).warnings()).singleElement()
			.asString()
			.contains("shop.xml:2", "turns Boot's own configuration off");
	}

	@Test
	void beanThatReplacesOneOfTheApplicationsStays() throws IOException {
		assertThat(convertThroughBoot(imported("<bean id='warehouse' class='~Store'/>")).kept()).singleElement()
			.satisfies((kept) -> assertThat(kept.reason()).contains("Another bean has the same name"));
	}

	@Test
	void xmlThatTheApplicationDoesNotImportHasNoImporter() throws IOException {
		imported("<bean id='till' class='~Till'/>");
		assertThat(((Survey) survey(write("other.xml", ""))).importer()).isNull();
	}

	@Test
	void filesBeyondThoseOfTheAnnotationAreRefused() throws IOException {
		assertThat(survey(imported(""), write("other.xml", ""))).isInstanceOfSatisfying(Outcome.Failure.class,
				(failure) -> assertThat(failure.message()).endsWith("and no other, in this order: shop.xml."));
	}

	@Test
	void applicationIsFoundAmongTheClasses() {
		assertThat(BootApplications.in(Path.of("target/test-classes")).classNames()).containsExactly(APPLICATION);
	}

	private Path imported(String beans) throws IOException {
		Path xml = write("shop.xml", beans);
		System.setProperty("shop.xml", xml.toUri().toString());

		return xml;
	}

	private Conversion convertThroughBoot(Path xml) {
		Outcome outcome = survey(xml);
		assertThat(outcome).isInstanceOf(Survey.class);
		this.survey = (Survey) outcome;
		return convert(xml);
	}

	private Outcome survey(Path... xml) {
		Form form = new Form(Stream.of(xml).map(Path::toString).toList(), List.of(), "shop.ShopConfig", List.of());
		return Probe.survey(form.through(APPLICATION), getClass().getClassLoader());
	}

}
