package dev.beanwright.wiring;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

import dev.beanwright.wiring.Fixtures.Engine;
import dev.beanwright.wiring.Fixtures.Plain;
import dev.beanwright.wiring.Injection.Forecast;
import dev.beanwright.wiring.Origin.Kind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

/**
 * Definitions made by XML.
 */
class XmlTests {

	private static final String WITH_DTD = """
			<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "https://www.springframework.org/dtd/spring-beans-2.0.dtd">
			<beans>""";

	private static final String WITH_SCHEMA = """
			<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
				xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">""";

	private final Wiring wiring = Fixtures.classes(LegacyConfig.class).wiring();

	@ParameterizedTest
	@CsvSource(textBlock = """
			template,                 garage.xml:12
			van,                      garage.xml:16
			van:engines,              garage.xml:21
			van:spare,                garage.xml:22
			engines,                  garage.xml:33
			seasonal,                 garage.xml:41
			diesel,                   engines.xml:5
			java.lang.Object#0,       engines.xml:8
			java.lang.Object#1,       engines.xml:9
			org.springframework.context.support.PropertySourcesPlaceholderConfigurer#0, garage.xml:9
			""")
	void definitionHasItsFileAndFirstLine(String name, String place) {
		assertThat(bean(name).origin()).isEqualTo(new Origin(Kind.XML, "classpath:xml/" + place));
	}

	@Test
	void chainPassesThroughNestedImports() {
		assertThat(bean("diesel").importChain()).containsExactly(LegacyConfig.class.getName(), "@ImportResource",
				"classpath:xml/garage.xml:8", "<import>", "classpath:xml/engines.xml:5");
		assertThat(bean("spare").importChain()).containsSequence("classpath:xml/garage.xml:10", "<component-scan>");
	}

	@Test
	void inheritedInnerBeanPointsIntoTheParent() {
		assertThat(bean("kit:arg0").origin().source()).isEqualTo("classpath:xml/engines.xml:11");
		assertThat(bean("kit").injections()).map(Fixtures::summary).containsExactly("[kit:arg0] explicit-ref");
	}

	@Test
	void abstractParentAndItsChildAreBothReported() {
		assertThat(bean("template").template()).isTrue();
		assertThat(bean("template").created()).isFalse();
		assertThat(bean("truck")).extracting(BeanWiring::name, BeanWiring::parent, BeanWiring::initMethods)
			.containsExactly("van", "template", List.of("start"));
	}

	@Test
	void referencesAndInnerBeansAreExplicit() {
		assertThat(bean("van").injections()).extracting(Injection::point, Fixtures::summary)
			.containsExactly(tuple("property petrol", "[petrol] explicit-ref"),
					tuple("property engines", "[diesel, van:engines, van:spare] explicit-ref"));
		assertThat(bean("van:spare")).extracting(BeanWiring::outer, BeanWiring::created, BeanWiring::tier)
			.containsExactly("van", true, 2);
		assertThat(bean("byArgument").injections()).extracting(Injection::point, Fixtures::summary)
			.containsExactly(tuple("constructor-arg 0", "[petrol] explicit-ref"));
	}

	@Test
	void innerBeanHasItsOwnPoints() {
		assertThat(bean("van:engines").injections()).map(Fixtures::summary)
			.singleElement()
			.asString()
			.startsWith("[diesel] primary");
	}

	@Test
	void autowireModesAreExplained() {
		assertThat(bean("byName").injections()).map(Fixtures::summary)
			.contains("[petrol] name; diesel: the injection point asks for 'petrol' by name");
		assertThat(bean("byType").injections()).map(Fixtures::summary)
			.contains("[diesel] primary; petrol: 'diesel' is primary");
		assertThat(bean("byConstructor").injections()).map(Fixtures::summary)
			.containsExactly("[diesel] primary; petrol: 'diesel' is primary");
	}

	@Test
	void lazyBeansAreForecastAndMayBeBroken() {
		assertThat(bean("lazyByName").injections()).extracting(Injection::forecast)
			.contains(new Forecast(List.of("petrol"), Reason.NAME));
		Fixtures fixtures = Fixtures.given();
		fixtures.wiring();
		GenericBeanDefinition broken = new GenericBeanDefinition();
		broken.setBeanClassName("gone.Missing");
		fixtures.context.registerBeanDefinition("broken", broken);
		assertThat(fixtures.bean("broken").type()).isEqualTo("gone.Missing");
	}

	@Test
	void replacedDefinitionsAreListed() {
		assertThat(bean("petrol").replaced())
			.containsExactly(new Origin(Kind.BEAN_METHOD, LegacyConfig.class.getName() + "#petrol"));
		assertThat(bean("byArgument").replaced()).containsExactly(new Origin(Kind.XML, "classpath:xml/engines.xml:7"));
		assertThat(Fixtures.classes(LegacyConfig.class, LateConfig.class).bean("diesel").replaced())
			.containsExactly(new Origin(Kind.BEAN_METHOD, LateConfig.class.getName() + "#diesel"));
	}

	@Test
	void valuesStayOutOfTheReport() {
		assertThat(this.wiring.beans().toString()).contains("garage.xml").doesNotContain("hunter2");
	}

	@ParameterizedTest
	@CsvSource({ "UTF-8, false, true", "UTF-8, true, false", "UTF-16, false, false", "ISO-8859-1, false, true" })
	void fileOnDiskIsNamedWithoutItsFolderHoweverItIsSaved(String encoding, boolean mark, boolean dtd,
			@TempDir Path folder) throws IOException {
		Path file = Files.writeString(folder.resolve("my beans.xml"), (mark ? "\uFEFF" : "") + """
				<?xml version="1.0" encoding="%s"?>
				%s
					<bean id="café" class="java.lang.Object"/>
				</beans>
				""".formatted(encoding, dtd ? WITH_DTD : WITH_SCHEMA).replace("\n", "\r\n"), Charset.forName(encoding));
		Fixtures fixtures = Fixtures.given();
		new XmlBeanDefinitionReader(fixtures.context).loadBeanDefinitions("file:" + file);
		assertThat(fixtures.bean("café").origin().source()).isEqualTo("my beans.xml:4");
		Files.delete(file);
		assertThat(fixtures.bean("café").origin().source()).isEqualTo("my beans.xml");
	}

	private BeanWiring bean(String name) {
		return this.wiring.bean(name).orElseThrow();
	}

	@Configuration(proxyBeanMethods = false)
	@ImportResource("classpath:xml/garage.xml")
	static class LegacyConfig {

		@Bean
		Engine petrol() {
			return new Plain();
		}

	}

	static class LateConfig {

		@Bean
		Engine diesel() {
			return new Plain();
		}

	}

	public static class Vehicle {

		public void setPetrol(Engine engine) {
		}

		public void setEngines(List<Object> engines) {
		}

		public void setPassword(String password) {
		}

		void start() {
		}

	}

}
