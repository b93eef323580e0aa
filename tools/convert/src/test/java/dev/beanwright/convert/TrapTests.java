package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;

import dev.beanwright.convert.report.Conversion;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * XML whose plain translation would behave differently.
 */
class TrapTests extends Trial {

	@Test
	void referenceIsAQualifierInThePlainCase() throws IOException {
		String code = assertConverts("""
				<bean id="main" class="~Store" primary="true"/>
				<bean id="side" class="~Store"/>
				<bean id="till" class="~Till" p:stock-ref="side"/>
				""");
		assertThat(code).contains("@Qualifier(SIDE) Shop.Stock side");
	}

	@Test
	void referenceThatAQualifierWouldMissIsLookedUpByName() throws IOException {
		String code = assertConverts("""
				<bean id="hidden" class="~Store" autowire-candidate="false"/>
				<bean id="side" class="~Store"/>
				<bean id="main" class="~Store" primary="true"><qualifier value="side"/></bean>
				<bean id="till" class="~Till" p:stock-ref="hidden" p:spare-ref="side"/>
				""");
		assertThat(code).contains("@Value(\"#{@hidden}\")", "@Value(\"#{@side}\")");
	}

	@Test
	void closeIsCalledOnlyWhereXmlCalledIt() throws IOException {
		String code = assertConverts("""
				<bean id="door" class="~Door"/>
				<bean id="safe" class="~Safe"/>
				""");
		assertThat(code).contains("@Bean(destroyMethod = \"\") public Shop.Door door()",
				"@Bean public Shop.Safe safe()");
	}

	@Test
	void factoryOfAnInterfaceStaysIfAnImplementationWouldBeClosed() throws IOException {
		assertStays("""
				<bean id="wholesaler" class="~Wholesaler"/>
				<bean id="stock" factory-bean="wholesaler" factory-method="getStock"/>
				<bean id="entrance" factory-bean="wholesaler" factory-method="getEntrance"/>
				""", "would call a close()");
		assertThat(code()).contains("wholesaler.getStock()");
	}

	@Test
	void innerBeanWithCallbacksGetsAMethodButIsNoCandidate() throws IOException {
		String code = assertConverts("""
				<bean id="till" class="~Till">
					<property name="partner"><bean class="~Till" init-method="open" destroy-method="shut"/></property>
				</bean>
				""");
		assertThat(code).contains("destroyMethod = \"shut\", defaultCandidate = false");
	}

	@Test
	void lazyBeanKeepsItsExactType() throws IOException {
		String code = assertConverts("""
				<bean id="store" class="~Store" lazy-init="true"/>
				""");
		assertThat(code).contains("public Shop.Store store()");
	}

	@Test
	void cycleOfSettersStays() throws IOException {
		assertStays("""
				<bean id="left" class="~Till" p:partner-ref="right"/>
				<bean id="right" class="~Till" p:partner-ref="left" p:stock-ref="store"/>
				<bean id="store" class="~Store"/>
				""", "in a cycle with 'right'", "in a cycle with 'left'");
	}

	@Test
	void prototypeReferredToTwiceIsTwoParameters() throws IOException {
		String code = assertConverts("""
				<bean id="store" class="~Store" scope="prototype"/>
				<bean id="till" class="~Till" p:stock-ref="store" p:spare-ref="store"/>
				""");
		assertThat(code).contains("Shop.Stock store,", "Shop.Stock store2");
	}

	@Test
	void prototypeStaysUnlessItsMethodTakesTheArgumentsOfGetBean() throws IOException {
		assertStays("""
				<bean id="store" class="~Store" scope="prototype" c:_0="none"/>
				<bean id="main" class="~Store"/>
				<bean id="sign" class="~Sign" scope="prototype" c:_0-ref="main"/>
				""", "whose arguments a caller of getBean can replace");
		assertThat(code()).contains("sign(@Qualifier(MAIN) Shop.Stock main) { return new Shop.Sign(main); }");
	}

	@Test
	void factoryBeanThatDoesNotDeclareItsProductStays() throws IOException {
		assertStays("""
				<context:annotation-config/>
				<bean id="store" class="~Store"/>
				<bean id="counter" class="~Counter" autowire="byType"/>
				<bean id="shelf" class="org.springframework.aop.framework.ProxyFactoryBean">
					<property name="target">
						<bean class="~Shelf"><property name="goods"><list><ref bean="counter"/></list></property></bean>
					</property>
				</bean>
				""", "does not declare what it makes");
	}

	@Test
	void beanThatStaysIsStillCreatedAfterTheDatabaseInitializer() throws IOException {
		assertStays("""
				<bean id="store" class="~Store"><meta key="a" value="b"/></bean>
				<jdbc:embedded-database id="dataSource" type="H2" database-name="accounts"/>
				<jdbc:initialize-database><jdbc:script location="classpath:ledger.sql"/></jdbc:initialize-database>
				<bean id="accountant" class="~Accountant" c:_0-ref="dataSource"><meta key="a" value="b"/></bean>
				""", "<meta>", "<meta>");
	}

	@Test
	void objectThatPrototypesShareByConversionStays() throws IOException {
		assertStays("""
				<bean id="till" class="~Till" scope="prototype" p:store="tea"/>
				""", "converts");
	}

	@Test
	void referenceToABeanThatMayBeNullStays() throws IOException {
		assertStays("""
				<bean id="none" class="~Wholesaler" factory-method="none" destroy-method="(inferred)"/>
				<bean id="till" class="~Till" p:stock-ref="none"/>
				""", "may be null");
	}

	@Test
	void propertyThatBeatsAnAnnotationStays() throws IOException {
		assertStays("""
				<context:annotation-config/>
				<bean id="annotated" class="~Annotated" p:label="xml"/>
				""", "overrides the annotation on Annotated.setLabel()");
	}

	@Test
	void annotationsThatXmlIgnoredStayAsleep() throws IOException {
		String code = assertConverts("""
				<bean id="annotated" class="~Annotated"/>
				""");
		assertThat(code).contains("AUTOWIRED_ANNOTATION_PROCESSOR_BEAN_NAME", "COMMON_ANNOTATION_PROCESSOR_BEAN_NAME");
	}

	@Test
	void postProcessorThatEditsDefinitionsKeepsThemInXml() throws IOException {
		assertStays("""
				<bean id="relabeller" class="~Relabeller"/>
				<bean id="till" class="~Till" p:count="1"/>
				""", "looks at definitions", "looks at definitions");
	}

	@Test
	void definitionThatANamespaceReadsStays() throws IOException {
		assertStays("""
				<bean id="store" class="~Store" c:_0="tea"/>
				<bean id="till" class="~Till"/>
				<x:copy xmlns:x="urn:shop" xsi:schemaLocation="urn:shop urn:shop.xsd" of="store"/>
				""", "reads its definition", "no exact counterpart");
	}

	@Test
	void definitionThatANamespaceOnlyGlancesAtIsConverted() throws IOException {
		assertStays("""
				<bean id="store" class="~Store" c:_0="tea"/>
				<x:count xmlns:x="urn:shop" xsi:schemaLocation="urn:shop urn:shop.xsd" of="store"/>
				""", "no exact counterpart");
	}

	@Test
	void definitionThatANamespaceEditsStays() throws IOException {
		assertStays("""
				<bean id="till" class="~Till"/>
				<x:label xmlns:x="urn:shop" xsi:schemaLocation="urn:shop urn:shop.xsd" of="till"/>
				""", "reads its definition", "no exact counterpart");
	}

	@Test
	void innerBeanOfACustomScopeIsNoNamedBeanOfThatScope() throws IOException {
		assertStays("""
				<bean class="org.springframework.beans.factory.config.CustomScopeConfigurer">
					<property name="scopes"><map><entry key="step">
						<bean class="org.springframework.context.support.SimpleThreadScope"/>
					</entry></map></property>
				</bean>
				<bean id="till" class="~Till" scope="step">
					<property name="partner"><bean class="~Till" init-method="open"/></property>
				</bean>
				<bean id="other" class="~Till" scope="step">
					<property name="partner"><bean class="~Till" destroy-method="shut"/></property>
				</bean>
				""", "closes with it");
		assertThat(code()).containsOnlyOnce("@Scope(\"step\")").containsOnlyOnce("SCOPE_PROTOTYPE");
	}

	@Test
	void injectionThatNeverHappensClosesNoCycle() throws IOException {
		assertStays("""
				<context:annotation-config/>
				<bean id="first" class="~Till"/>
				<bean id="clerk" class="~Clerk" p:spare-ref="first"/>
				<bean id="second" class="~Till" p:anything-ref="clerk"/>
				""", "overrides the annotation on Clerk.setSpare()");
	}

	@Test
	void propertyWhoseFieldIsInjectedStays() throws IOException {
		assertStays("""
				<context:annotation-config/>
				<bean id="first" class="~Till"/>
				<bean id="clerk" class="~Clerk"><property name="till"><null/></property></bean>
				""", "XML sets 'till' after the annotations");
	}

	@Test
	void autowiredCollectionOfEveryBeanStays() throws IOException {
		assertStays("""
				<bean id="store" class="~Store"/>
				<bean id="shelf" class="~Shelf" autowire="byType"/>
				""", "with every bean");
	}

	@Test
	void overriddenBeanStays() throws IOException {
		assertStays("""
				<context:property-override location="classpath:overrides.properties"/>
				<bean id="till" class="~Till" p:label="xml"/>
				<bean id="other" class="~Till" p:label="xml"/>
				""", "A property override");
	}

	@Test
	void overridesAreReadInTheirEncoding() throws IOException {
		assertStays("""
				<context:property-override location="classpath:overrides-utf8.properties" file-encoding="UTF-8"/>
				<bean id="caf&#233;" class="~Till" p:label="xml"/>
				""", "A property override");
	}

	@Test
	void parentOfAChildThatStaysStaysToo() throws IOException {
		assertStays("""
				<bean id="model" class="~Till" p:label="model"/>
				<bean id="child" parent="model"><meta key="a" value="b"/></bean>
				""", "It is the parent of", "<meta>");
	}

	@Test
	void lastDefinitionOfANameTakesThePlaceOfTheFirst() throws IOException {
		Conversion conversion = assertSame(write("shop.xml", """
				<bean id="till" class="~Till" p:label="replaced" init-method="shut"/>
				<bean id="other" class="~Till" init-method="open"/>
				<beans><bean id="till" class="~Till" p:label="last" init-method="open"/></beans>
				"""));
		assertThat(conversion.kept()).isEmpty();
		assertThat(conversion.warnings()).singleElement().asString().contains("shop.xml:2", "left out", "shop.xml:4");
		assertThat(code()).doesNotContain("replaced");
	}

	@Test
	void replacedDefinitionWhoseAliasOutlivesItStays() throws IOException {
		assertStays("""
				<bean id="till" name="desk" class="~Till" p:label="first"/>
				<beans><bean id="till" class="~Till" p:label="second"/></beans>
				""", "one replaces the other", "one replaces the other");
	}

	@Test
	void beansOfOneTypeKeepTheirOrderAcrossBothForms() throws IOException {
		assertStays(
				"""
						<bean id="first" class="~Store" c:_0="1"/>
						<bean id="second" class="~Store" c:_0="2"><meta key="a" value="b"/></bean>
						<bean id="third" class="~Store" c:_0="3"/>
						<bean id="till" class="~Till" autowire="byType" p:stock-ref="third" p:spare-ref="third" p:store-ref="third">
							<property name="partner"><null/></property>
						</bean>
						""",
				"<meta>");
	}

	@Test
	void scanThatWouldStartTooEarlyWaitsForItsTurn() throws IOException {
		this.classPerFile = true;
		String code = assertConverts("""
				<bean id="till" class="~Till" init-method="open"/>
				<context:component-scan base-package="dev.beanwright.convert.sample.scanned"/>
				<bean id="last" class="~Till" init-method="open"/>
				""");
		assertThat(code).contains("would put the components before till", "scanner.scan(");
	}

	@Test
	void scannedConfigurationComesAfterTheBeansOfTheXml() throws IOException {
		String code = assertConverts("""
				<context:component-scan base-package="dev.beanwright.convert.sample" use-default-filters="false">
					<context:include-filter type="annotation" expression="org.springframework.stereotype.Component"/>
					<context:exclude-filter type="aspectj" expression="*..Front"/>
				</context:component-scan>
				<bean id="till" class="~Till" init-method="open"/>
				""");
		assertThat(code).contains("would put the beans of Branch before");
	}

	@Test
	void scanGivesItsComponentsTheDefaultsOfTheFile() throws IOException {
		Path xml = Files.writeString(this.folder.resolve("shop.xml"), document("""
				default-autowire="byName" default-init-method="open" default-destroy-method="shut"
				default-lazy-init="true" default-autowire-candidates="st*,x"
				""", """
				<context:component-scan base-package="dev.beanwright.convert.sample" use-default-filters="false">
					<context:include-filter type="assignable" expression="~Till"/>
					<context:include-filter type="regex" expression=".*Counter"/>
				</context:component-scan>
				<bean id="stock" class="~Store"/>
				"""));
		assertThat(assertSame(xml).kept()).isEmpty();
	}

	@Test
	void innerBeanGetsANameOnlyIfNoAdviceAsksForIt() throws IOException {
		assertStays("""
				<bean class="org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator"
					p:beanNames="x, side*Stock"/>
				<bean id="main" class="~Till"><property name="stock"><bean class="~Store"/></property></bean>
				<bean id="side" class="~Till"><property name="stock"><bean class="~Store"/></property></bean>
				""", "advice is chosen by name");
	}

	@Test
	void adviceOnAFactoryBeanSeesNoSearchForListeners() throws IOException {
		assertStays(
				"""
						<bean id="store" class="~StoreFactory"/>
						<bean id="calls" class="~Till"/>
						<aop:config>
							<aop:aspect ref="calls"><aop:before pointcut="execution(* getObjectType())" method="open"/></aop:aspect>
						</aop:config>
						""",
				"no exact counterpart");
	}

	@Test
	void collectionHasTheClassThatItsSetterAsksFor() throws IOException {
		String code = assertConverts("""
				<bean id="shelf" class="~Shelf">
					<property name="queue"><list><value>2</value><value>1</value></list></property>
					<property name="index"><map><entry key="b" value="1"/><entry key="a" value="2"/></map></property>
				</bean>
				""");
		assertThat(code).contains("new CopyOnWriteArraySet<>(List.of(2, 1))", "new TreeMap<>()");
	}

}
