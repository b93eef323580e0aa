package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

import org.apache.commons.pool2.impl.GenericObjectPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

import dev.beanwright.convert.observe.Form;
import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Comparison;
import dev.beanwright.convert.sample.Shop.Counter;
import dev.beanwright.convert.sample.Shop.Door;
import dev.beanwright.convert.sample.Shop.Index;
import dev.beanwright.convert.sample.Shop.Ledger;
import dev.beanwright.convert.sample.Shop.Noisy;
import dev.beanwright.convert.sample.Shop.Routes;
import dev.beanwright.convert.sample.Shop.Stock;
import dev.beanwright.convert.sample.Shop.Store;
import dev.beanwright.convert.sample.Shop.Table;
import dev.beanwright.convert.sample.Shop.Till;
import dev.beanwright.convert.sample.Shop.Trolleys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

/**
 * Compares XML with migrations made by hand. Each kind of difference is seen once.
 */
class CompareTests extends Trial {

	private static final String STORE = "<bean id='store' class='~Store'/>";

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			id='store' name='depot'               | store: aliases: [depot] -> []
			id='store' scope='prototype'          | store: scope: prototype -> singleton
			id='store' lazy-init='true'           | store: lazy: true -> false
			id='store' primary='true'             | store: primary: true -> false
			id='store' autowire-candidate='false' | store: autowire candidate: false -> true
			id='store' depends-on='environment'   | store: depends-on: [environment] -> []
			id='store' c:_0='side'                | store.name: "side" -> "main"
			id='depot'                            | depot: a bean -> no such bean
			id='depot'                            | store: no such bean -> a bean
			""")
	void namesFlagsAndValuesAreCompared(String attributes, String difference) throws IOException {
		assertThat(differences("<bean class='~Store' " + attributes + "/>", OneStore.class)).contains(difference);
	}

	@Test
	void faithfulMigrationShowsNoDifferenceAndWhatWasNotObserved() throws IOException {
		assertThat(compare(write("shop.xml", STORE), OneStore.class.getName()).lines()).contains("Not observed:")
			.endsWith("No difference observed in 1 bean.");
	}

	@Test
	void unnamedBeanMayGetAName() throws IOException {
		Comparison comparison = compare(write("shop.xml", "<bean class='~Store'/>"), OneStore.class.getName());
		assertThat(comparison.differences()).isEmpty();
		assertThat(comparison.expected()).singleElement().asString().endsWith("is named store now.");
	}

	@Test
	void lostQualifierShows() throws IOException {
		assertThat(differences("<bean id='store' class='~Store'><qualifier value='q'/></bean>", OneStore.class))
			.containsExactly("store: qualifiers: [@Qualifier(q)] -> []");
	}

	@Test
	void pathLeadsToTheFieldAndSecretsAreHidden() throws IOException {
		assertThat(differences(
				"""
						<bean id="till" class="~Till" p:password="hunter2" p:label="jdbc:x://ann:s3cret@db/shop" p:anything="hunter2!">
							<property name="stocks"><list><bean class="~Store" c:_0="side"/></list></property>
							<property name="tags"><set><value>z</value><value>a</value></set></property>
						</bean>
						""",
				OtherValues.class))
			.containsExactlyInAnyOrder("till.password: (hidden) -> (hidden)",
					"till.label: \"jdbc:x://ann:(hidden)\" -> null", "till.anything: (hidden) -> null",
					"till.stocks[0].name: \"side\" -> \"main\"", "till.tags[0]: \"z\" -> \"a\"",
					"till.tags[1]: \"a\" -> \"z\"");
	}

	@Test
	void equalObjectIsNotTheSameObject() throws IOException {
		assertThat(differences(STORE + "<bean id='counter' class='~Counter' p:stock-ref='store'/>", OwnStore.class))
			.containsExactly("counter.stock: the bean store -> a separate " + Store.class.getName());
	}

	@Test
	void callbacksAndTheirOrderAreCompared() throws IOException {
		assertThat(differences("""
				<bean id="first" class="~Till" init-method="open"/>
				<bean id="second" class="~Till" init-method="open"/>
				<bean id="third" class="~Till" init-method="open"/>
				<bean id="door" class="~Door"/>
				""", OtherCallbacks.class)).contains("third: callbacks at start: [open] -> []",
				"door: callbacks at close: [] -> [close]", "door.closed, after the close: false -> true",
				"The order of callbacks at start: first, and later second -> second, and later first");
	}

	@Test
	void wideReturnTypeOfALazyBeanShows() throws IOException {
		assertThat(differences("<bean id='store' class='~Store' lazy-init='true'/>", WideType.class))
			.containsExactly("store: type before creation: " + Store.class.getName() + " -> " + Stock.class.getName());
	}

	@Test
	void lostProxyShows() throws IOException {
		assertThat(differences("<task:annotation-driven/><bean id='ledger' class='~Ledger'/>", NoProxy.class))
			.anyMatch((line) -> line.startsWith("ledger: a separate " + Ledger.class.getName() + "$$ -> "))
			.anyMatch((line) -> line.contains("AsyncAnnotationBeanPostProcessor"));
	}

	@Test
	void clocksAndRandomNumbersAreNoiseButTheirNeighboursAreNot() throws IOException {
		Comparison comparison = compare(write("shop.xml", "<bean id='noisy' class='~Noisy' p:label='a'/>"),
				NoLabel.class.getName());
		assertThat(comparison.differences()).containsExactly(new Comparison.Difference("noisy.label", "\"a\"", "null"));
		assertThat(comparison.unobserved())
			.contains("noisy.started and 1 more in that bean: differs between two starts of one form.");
	}

	@Test
	void storedHashesAndTheOrderOfReflectionAreNoDifference() throws IOException {
		assertThat(differences("<bean id='index' class='~Index' c:_0='1'/>", OtherChance.class)).isEmpty();
	}

	@Test
	void handlerMappingIsComparedByItsRoutesInAnyOrder() throws IOException {
		assertThat(differences("<bean id='routes' class='~Routes' c:_0='/a,/b,/c'/>", OtherRoutes.class))
			.singleElement()
			.asString()
			.startsWith("routes.handlerMethods[{ [/c]}]: ")
			.endsWith("-> absent");
	}

	@Test
	void hashTableThatChanceFillsIsNoiseButItsNeighbourIsNot() throws IOException {
		assertThat(differences("<bean id='table' class='~Table' p:label='a'/>", OtherSlot.class))
			.containsExactly("table.label: \"a\" -> null");
	}

	@Test
	void poolIsComparedWithoutItsTimings() throws IOException {
		assertThat(differences("""
				<bean id="pool" class="org.apache.commons.pool2.impl.GenericObjectPool">
					<constructor-arg><bean class="~Trolleys"/></constructor-arg>
				</bean>
				""", UsedPool.class)).contains("pool.borrowedCount: 0 -> 1")
			.noneMatch((line) -> line.matches("pool.(\\w+Times|maxBorrow).*"));
	}

	@Test
	void executorIsComparedWithoutTheRaceAtItsClose() throws IOException {
		assertThat(differences("""
				<bean id="executor" class="org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor"/>
				""", LateExecutor.class)).contains("executor.acceptTasksAfterContextClose: false -> true")
			.noneMatch((line) -> line.contains("lifecycleDelegate.paused"));
	}

	@Test
	void tableKeyedByAMadeUpNameIsListedAsNotObserved() throws IOException {
		Path xml = write("shop.xml", """
				<bean id="till" class="~Till"><property name="anything"><bean class="~Job"/></property></bean>
				""");
		assertSame(xml);
		assertThat(compare(xml, "shop.ShopConfig").unobserved())
			.anyMatch((line) -> line.matches("till: .* cannot be compared."));
	}

	@Test
	void classThatDoesNotStartIsADifference() throws IOException {
		assertThat(differences(STORE, NeedsStock.class)).singleElement()
			.asString()
			.startsWith("The start: succeeds -> fails: ")
			.contains("No qualifying bean");
	}

	@Test
	void parentContextServesBothForms() throws IOException {
		String child = write("child.xml", "<bean id='counter' class='~Counter' p:stock-ref='store'/>").toString();
		Form form = new Form(List.of(child), List.of(write("root.xml", STORE).toString()), NeedsStock.class.getName(),
				List.of());
		assertThat(compare(form, true).differences()).isEmpty();
	}

	@Test
	void xmlThatDoesNotStartAllowsNoComparison() {
		assertThatExceptionOfType(CannotRunException.class)
			.isThrownBy(() -> differences("<bean id='till' class='~Till' p:stock-ref='absent'/>", OneStore.class))
			.withMessageStartingWith("The XML does not start: ")
			.withMessageContaining("absent");
	}

	private List<String> differences(String beans, Class<?> java) throws IOException {
		return compare(write("shop.xml", beans), java.getName()).differences()
			.stream()
			.map((one) -> one.subject() + ": " + one.before() + " -> " + one.after())
			.toList();
	}

	@Configuration(proxyBeanMethods = false)
	static class OneStore {

		@Bean
		Store store() {
			return new Store();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class OtherValues {

		@Bean
		Till till() {
			Till till = new Till();
			till.setPassword("swordfish");
			till.setStocks(new ArrayList<>(List.of(new Store())));
			till.setTags(new LinkedHashSet<>(List.of("a", "z")));
			return till;
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class OwnStore {

		@Bean
		Store store() {
			return new Store();
		}

		@Bean
		Counter counter() {
			Counter counter = new Counter();
			counter.setStock(store());
			return counter;
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class OtherCallbacks {

		@Bean(initMethod = "open")
		Till second() {
			return new Till();
		}

		@Bean(initMethod = "open")
		Till first() {
			return new Till();
		}

		@Bean
		Till third() {
			return new Till();
		}

		@Bean
		Door door() {
			return new Door();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class WideType {

		@Bean
		@Lazy
		Stock store() {
			return new Store();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class NoProxy {

		@Bean
		Ledger ledger() {
			return new Ledger();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class NoLabel {

		@Bean
		Noisy noisy() {
			return new Noisy();
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class OtherChance {

		@Bean
		Index index() {
			return new Index(2);
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class OtherRoutes {

		@Bean
		Routes routes() throws NoSuchMethodException {
			return new Routes("/b", "/a");
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class OtherSlot {

		@Bean
		Table table() {
			return new Table(63);
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class UsedPool {

		@Bean
		GenericObjectPool<Store> pool() throws Exception {
			GenericObjectPool<Store> pool = new GenericObjectPool<>(new Trolleys());
			pool.borrowObject();
			return pool;
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class LateExecutor {

		@Bean
		ThreadPoolTaskExecutor executor() {
			ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
			executor.setAcceptTasksAfterContextClose(true);
			return executor;
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class NeedsStock {

		@Bean
		Counter counter(Stock stock) {
			Counter counter = new Counter();
			counter.setStock(stock);
			return counter;
		}

	}

}
