package dev.beanwright.convert;

import java.io.IOException;

import org.junit.jupiter.api.Test;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * The XML facts of the Spring manual hold after a conversion. Those about XML that Spring
 * refuses are in {@link BadInputTests}.
 */
class ManualFactTests extends Trial {

	// XML-01, XML-02, XML-06
	@Test
	void argumentsGoToTheParametersThatSpringPicks() throws IOException {
		String code = assertConverts("""
				<bean id="store" class="~Store"/>
				<bean id="byIndex" class="~Sign">
					<constructor-arg index="1" value="b"/><constructor-arg index="0" value="a"/>
				</bean>
				<bean id="byType" class="~Sign">
					<constructor-arg ref="store"/><constructor-arg type="int" value="7"/><constructor-arg value="c"/>
				</bean>
				<bean id="byName" class="~Sign" c:text="d" c:detail="e"/>
				<bean id="noNames" class="java.util.Locale" c:language="fr" c:country="ca"/>
				""");
		assertThat(code).contains("new Shop.Sign(\"a\", \"b\")", "new Shop.Sign(\"c\", 7, store)",
				"new Shop.Sign(\"d\", \"e\")", "new Locale(\"ca\", \"fr\")");
	}

	// XML-03, XML-05
	@Test
	void valuesBecomeLiteralsOfTheSettersTypes() throws IOException {
		String code = assertConverts("""
				<bean id="till" class="~Till" p:count="0x10" p:unit="DAYS" p:type="java.util.List" p:label="">
					<property name="anything"><null/></property>
				</bean>
				""");
		assertThat(code).contains("setCount(16)", "setUnit(TimeUnit.DAYS)", "setType(List.class)", "setLabel(\"\")",
				"setAnything(null)");
	}

	// XML-04
	@Test
	void collectionsKeepTheirClassAndOrder() throws IOException {
		String code = assertConverts("""
				<bean id="till" class="~Till">
					<property name="numbers"><list><value>2</value><value>1</value></list></property>
					<property name="tags"><set><value>z</value><value>a</value></set></property>
					<property name="prices"><map><entry key="z" value="1.5"/><entry key="a" value="2"/></map></property>
					<property name="settings"><props><prop key="k">v</prop></props></property>
					<property name="names"><array><value>n</value></array></property>
				</bean>
				""");
		assertThat(code).contains("new ArrayList<>(List.of(2, 1))", "new LinkedHashSet<>(List.of(\"z\", \"a\"))",
				"Map<String, Double> prices = new LinkedHashMap<>()", "new String[] { \"n\" }");
	}

	// XML-07
	@Test
	void utilElementsAreBeans() throws IOException {
		String code = assertConverts("""
				<util:list id="numbers" value-type="java.lang.Integer"><value>1</value></util:list>
				<util:set id="tags" set-class="java.util.TreeSet"><value>z</value><value>a</value></util:set>
				<util:map id="prices"><entry key="tea" value="2"/></util:map>
				<util:properties id="settings"><prop key="k">v</prop></util:properties>
				<util:constant id="most" static-field="java.lang.Integer.MAX_VALUE"/>
				<bean id="till" class="~Till" p:numbers-ref="numbers" p:tags-ref="tags" p:prices-ref="prices"
						p:settings-ref="settings" p:count-ref="most"/>
				""");
		assertThat(code).contains("List<Integer> numbers()", "new TreeSet<>(", "return Integer.MAX_VALUE;");
	}

	// XML-08, XML-09, INH-07
	@Test
	void namesAndAliasesAreKept() throws IOException {
		String code = assertConverts("""
				<bean id="main.store" name="a,b;c" class="~Store"/>
				<alias name="c" alias="d"/>
				<bean class="~Till" p:stock-ref="d"/>
				<bean class="~Till"/>
				""");
		assertThat(code).contains("MAIN_STORE = \"main.store\"", "Shop$Till#0\"", "Shop$Till#1\"", "D = \"d\"");
	}

	// XML-10, XML-11, XML-12, XML-14
	@Test
	void lifeCycleScopeAndLazinessAreKept() throws IOException {
		String code = assertConverts("""
				<bean id="late" class="~Till" init-method="open" destroy-method="shut" depends-on="early"/>
				<bean id="early" class="~Till" init-method="open" destroy-method="shut" lazy-init="true"/>
				<bean id="each" class="~Till" scope="prototype" destroy-method="shut"/>
				<bean id="visit" class="~Till" scope="request"><aop:scoped-proxy/></bean>
				""");
		assertThat(code).contains("initMethod = \"open\", destroyMethod = \"shut\"", "@DependsOn(", "@Lazy",
				"SCOPE_PROTOTYPE", "proxyMode = ScopedProxyMode.TARGET_CLASS");
	}

	// XML-13
	@Test
	void factoriesAreCalled() throws IOException {
		String code = assertConverts("""
				<bean id="stock" class="~Wholesaler" factory-method="of" c:_0="tea"/>
				<bean id="supplier" class="~Wholesaler"/>
				<bean id="door" factory-bean="supplier" factory-method="door"/>
				<bean id="made" class="~StoreFactory"/>
				<bean id="till" class="~Till" p:stock-ref="made" p:anything-ref="&amp;made"/>
				""");
		assertThat(code).contains("Shop.Wholesaler.of(\"tea\")", "supplier.door()", "@Value(\"#{&made}\")");
	}

	// XML-15
	@Test
	void importsAreFollowedAndConverted() throws IOException {
		write("store.xml", "<bean id='store' class='~Store'/>");
		assertThat(assertConverts("<import resource='/store.xml'/><bean id='till' class='~Till' p:stock-ref='store'/>"))
			.contains("new Shop.Store()");
	}

	// XML-17
	@Test
	void importWithAPlaceholderKeepsEverything() throws IOException {
		String store = write("store.xml", "<bean id='store' class='~Store'/>").toUri().toString();
		assertStays("<import resource='${stores:" + store + "}'/><bean id='till' class='~Till'/>",
				"not known until the start", "not known until the start");
	}

	// XML-18
	@Test
	void placeholdersAndExpressionsAreResolvedAtTheStart() throws IOException {
		String code = assertConverts("""
				<context:property-placeholder/>
				<bean id="till" class="~Till" p:label="${till.label:none}" p:count="#{6 * 7}"/>
				""");
		assertThat(code).contains("@Value(\"${till.label:none}\") String label", "@Value(\"#{6 * 7}\") int count",
				"public static PropertySourcesPlaceholderConfigurer");
	}

	// XML-18
	@Test
	void placeholderWithNoConfigurerStays() throws IOException {
		assertStays("""
				<bean id="till" class="~Till" p:label="${java.version}"/>
				""", "no configurer");
	}

	// XML-19, XML-20
	@Test
	void otherNamespacesStayAndStillAct() throws IOException {
		assertStays("""
				<bean id="ledger" class="~Ledger"/>
				<bean id="audit" class="~Audit"/>
				<aop:config>
					<aop:aspect ref="audit"><aop:before method="note" pointcut="execution(* total())"/></aop:aspect>
				</aop:config>
				""", "no exact counterpart");
	}

	// XML-21
	@Test
	void transactionsAreTurnedOn() throws IOException {
		String code = assertConverts("""
				<jdbc:embedded-database id="dataSource" type="H2" database-name="ledger">
					<jdbc:script location="classpath:ledger.sql"/>
				</jdbc:embedded-database>
				<bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager"
						p:dataSource-ref="dataSource"/>
				<tx:annotation-driven/>
				<bean id="ledger" class="~Ledger"/>
				""");
		assertThat(code).contains("@EnableTransactionManagement", "EmbeddedDatabaseType.H2");
	}

	// AUT-01, AUT-02
	@Test
	void autowiringByNameBecomesParameters() throws IOException {
		String code = assertConverts("""
				<bean id="stock" class="~Store"/>
				<bean id="label" class="java.lang.Object"/>
				<bean id="named" class="~Counter" autowire="byName"/>
				<bean id="plain" class="~Counter"/>
				""");
		assertThat(code).contains("named.setStock(stock)", "return new Shop.Counter();").doesNotContain("setLabel");
	}

	// AUT-04 to AUT-07, AUT-09
	@Test
	void autowiringByTypeAndConstructorBecomesParameters() throws IOException {
		String code = assertConverts("""
				<beans default-autowire="byType">
					<bean id="main" class="~Store" primary="true" autowire="no"/>
					<bean id="hidden" class="~Store" autowire-candidate="false"/>
					<bean id="counter" class="~Counter"/>
					<bean id="sign" class="~Sign" autowire="constructor" c:_0="a" c:_1="3"/>
				</beans>
				""");
		assertThat(code).contains("counter(Shop.Stock stock)", "new Shop.Sign(\"a\", 3, stock)", "@Primary",
				"autowireCandidate = false");
	}

	// INH-01 to INH-06
	@Test
	void childrenTakeWhatTheyInheritAndNoMore() throws IOException {
		String code = assertConverts(
				"""
						<bean id="base" abstract="true" init-method="open" lazy-init="true" primary="true" p:label="base" p:count="1">
							<property name="numbers"><list><value>1</value></list></property>
						</bean>
						<bean id="middle" parent="base" class="~Till" abstract="true" p:count="2"/>
						<bean id="merged" parent="middle">
							<property name="numbers"><list merge="true"><value>2</value></list></property>
						</bean>
						<bean id="replaced" parent="middle">
							<property name="numbers"><list><value>3</value></list></property>
						</bean>
						""");
		assertThat(code).contains("List.of(1, 2)", "List.of(3)", "merged.setCount(2)")
			.doesNotContain("@Lazy", "@Primary");
	}

	// INH-08, INH-09
	@Test
	void eachOuterBeanHasItsOwnInnerBean() throws IOException {
		String code = assertConverts("""
				<bean id="till" class="~Till" scope="prototype">
					<property name="stock"><bean id="inner" class="~Store" c:_0="own"/></property>
				</bean>
				<bean id="pair" class="~Till" p:partner-ref="till" p:anything-ref="till"/>
				""");
		assertThat(code).contains("till.setStock(new Shop.Store(\"own\"))");
	}

}
