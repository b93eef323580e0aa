package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Files;

import org.junit.jupiter.api.Test;

import dev.beanwright.convert.report.Conversion;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The Java must pass a review, or its element stays in XML.
 */
class ReadabilityTests extends Trial {

	@Test
	void schedulesAreOneMethodWithAStatementForEach() throws IOException {
		String code = assertConverts("""
				<bean id="till" class="~Till"/>
				<task:scheduled-tasks>
					<task:scheduled ref="till" method="open" cron="0 0 8 29 2 *"/>
					<task:scheduled ref="till" method="shut" cron="0 0 18 29 2 *"/>
					<task:scheduled ref="till" method="open" fixed-delay="3600000" initial-delay="3600000"/>
					<task:scheduled ref="till" method="shut" fixed-rate="3600000" initial-delay="3600000"/>
				</task:scheduled-tasks>
				""");
		assertThat(code).containsOnlyOnce("@Bean(SCHEDULED_TASKS)")
			.contains("addCronTask(new CronTask(new ScheduledMethodRunnable(till, \"shut\"), \"0 0 18 29 2 *\"))")
			.doesNotContain("_TASK ", "_TASK2");
	}

	@Test
	void editorForAnotherTypeLeavesALiteralAlone() throws IOException {
		String code = assertConverts("""
				<context:property-placeholder/>
				<bean class="org.springframework.beans.factory.config.CustomEditorConfigurer">
					<property name="customEditors"><map>
						<entry key="java.lang.Class" value="org.springframework.beans.propertyeditors.ClassEditor"/>
					</map></property>
				</bean>
				<bean id="till" class="~Till" p:label="," p:count="2" p:type="java.util.List"/>
				""");
		assertThat(code).contains("setLabel(\",\")", "setCount(2)", "@Value(\"java.util.List\") Class<?> type");
	}

	@Test
	void variablesAndConstantsAreNamedAfterWhatTellsThemApart() throws IOException {
		String code = assertConverts("""
				<jdbc:embedded-database id="dataSource" type="H2" generate-name="true"/>
				<jdbc:initialize-database enabled="false">
					<jdbc:script location="classpath:schema.sql"/>
					<jdbc:script location="classpath:users.sql"/>
					<jdbc:script location="classpath:prices.sql"/>
				</jdbc:initialize-database>
				<bean class="~Store"/>
				<bean id="shop" class="~Till"/>
				""");
		assertThat(code).contains("usersScripts", "pricesPopulator", "STORE_ALIAS =", "class ShopBeanConfig")
			.doesNotContainPattern("[a-zA-Z]{2}\\d\\b");
	}

	@Test
	void beanWhoseVariablesWouldNeedNumbersStays() throws IOException {
		assertStays(
				"""
						<bean id="store" class="~Store" scope="prototype"/>
						<bean id="till" class="~Till">
							<property name="stocks"><list><ref bean="store"/><ref bean="store"/><ref bean="store"/></list></property>
						</bean>
						""",
				"harder to read than the XML");
	}

	@Test
	void commentsKeepTheirPlaceAndRulersOldXmlAndLicencesAreLeftOut() throws IOException {
		Conversion conversion = convert(Files.writeString(this.folder.resolve("shop.xml"),
				"<!-- Copyright 2009. Licensed under the usual terms. -->\n" + document("", """
						<!-- <bean id="old" class="Till" p:password="hunter2"/> -->
						<bean id="till" class="~Till">
							<property name="label" value="a"/> <!-- Beside the label. -->
							<!-- ===== -->
							<!-- *** Above the count. *** -->
							<property name="count" value="1"/>
							<!-- Below the count. -->
							<!--property name="password" value="hunter2"/-->
						</bean>
						""")));
		assertThat(code()).doesNotContain("hunter2", "Copyright")
			.contains("// Beside the label. till.setLabel(\"a\"); // Above the count. till.setCount(1); "
					+ "// Below the count. return till;");
		assertThat(conversion.warnings()).singleElement().asString().endsWith("The XML has 3 of them.");
	}

}
