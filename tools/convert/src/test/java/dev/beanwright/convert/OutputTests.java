package dev.beanwright.convert;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import dev.beanwright.convert.report.Conversion.Kept;
import dev.beanwright.convert.sample.Shop;

import static org.assertj.core.api.Assertions.assertThat;

class OutputTests extends Trial {

	private static final String TWO_TILLS = """
			<!-- Holds the tea. -->
			<bean id="store" class="~Store"/>
			<bean id="till" class="~Till">
				<!-- Never empty. -->
				<property name="stock" ref="store"/>
			</bean>
			<bean id="spareTill" class="~Till"/>
			""";

	@Test
	void topLevelBeanSharesItsClassWithItsSupportsAndTheirComments() throws IOException {
		assertConverts(TWO_TILLS);
		assertThat(fileNames()).containsExactly("ShopConfig.java", "SpareTillConfig.java", "TillConfig.java");
		assertThat(out().resolve("src/main/java/shop/TillConfig.java")).content().endsWith("""
				@Configuration(proxyBeanMethods = false)
				class TillConfig {
					private static final String STORE = "store";

					/**
					 * Holds the tea.
					 */
					@Bean(STORE)
					public Shop.Store store() {
						return new Shop.Store();
					}

					@Bean
					public Shop.Till till(@Qualifier(STORE) Shop.Stock store) {
						Shop.Till till = new Shop.Till();
						// Never empty.
						till.setStock(store);
						return till;
					}
				}
				""");
	}

	@Test
	void classForEachFileStatesWhyItBreaksARule() throws IOException {
		this.classPerFile = true;
		assertThat(assertSame(write("tills.xml", TWO_TILLS)).kept()).isEmpty();
		assertThat(fileNames()).containsExactly("ShopConfig.java", "TillsConfig.java");
		assertThat(code()).contains("beanwright:single-top-level", "// These beans belong together in the XML.");
	}

	@Test
	void whatStaysIsListedWithItsFileLineAndReason() throws IOException {
		Path xml = write("shop.xml", """
				<bean id="store" class="~Store"/>
				<bean id="till" class="~Till"
						p:partner-ref="till"/>
				""");
		assertThat(assertSame(xml).lines()).containsExactly(
				xml + ":3: <bean id=\"till\"> stays in XML. It refers to itself, which parameters cannot express.",
				"Converted 1 of 2 definitions, and wrote 4 files. Load shop.ShopConfig instead of the XML.");
	}

	@Test
	void whatAnEntityIncludesCanStayAndHasTheLineOfTheReference() throws IOException {
		Path part = Files.writeString(this.folder.resolve("part.xml"),
				"<bean id='till' class='" + Shop.Till.class.getName() + "'><meta key='a' value='b'/></bean>");
		Path xml = Files.writeString(this.folder.resolve("shop.xml"),
				"""
						<!DOCTYPE beans PUBLIC "-//SPRING//DTD BEAN 2.0//EN" "https://www.springframework.org/dtd/spring-beans-2.0.dtd"
							[<!ENTITY part SYSTEM "%s">]>
						<beans>

							&part;
						</beans>
						"""
					.formatted(part.toUri()));
		assertThat(assertSame(xml).kept()).extracting(Kept::line).containsExactly(5);
	}

	@Test
	void textStaysText() throws IOException {
		String code = assertConverts("""
				<!-- */ class Broken { \\u000a @deprecated $L -->
				<bean id="class" class="~Till" p:label="&quot;); $T \\u0022 &#10;&#233;&#x1F600;">
					<!-- \\u000a broken(); $S -->
					<property name="anything" value="*/"/>
				</bean>
				<bean id="1st/a}b" class="~Till" autowire-candidate="false"/>
				<bean id="CLASS" class="~Till" p:partner-ref="1st/a}b"/>
				""");
		assertThat(code).contains("classBean()", "\\u00e9\\ud83d\\ude00");
	}

	@ParameterizedTest
	@ValueSource(strings = { "UTF-8", "UTF-16", "windows-1252" })
	void encodingMarkAndLineEndsChangeNothing(String encoding) throws IOException {
		String text = (encoding.equals("UTF-8") ? "\ufeff" : "") + "<?xml version='1.0' encoding='" + encoding + "'?>\n"
				+ document("", "<!-- Caf\u00e9\nnoir -->\n<bean id='till' class='~Till' p:label='\u20ac'/>");
		convert(Files.writeString(this.folder.resolve("shop.xml"), text.replace("\n", "\r\n"),
				Charset.forName(encoding)));
		assertThat(code()).contains("* Caf\u00e9 * noir */", "setLabel(\"\\u20ac\")");
	}

	private List<String> fileNames() throws IOException {
		return sources().stream().map((file) -> file.getFileName().toString()).toList();
	}

}
