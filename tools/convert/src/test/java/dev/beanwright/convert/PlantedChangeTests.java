package dev.beanwright.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.convert.report.CannotRunException;
import dev.beanwright.convert.report.Comparison;
import dev.beanwright.convert.report.Comparison.Difference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

/**
 * Changes one line of converted code, where the change is hard to see.
 */
class PlantedChangeTests extends Trial {

	private static final String STEP_SCOPE = """
			<bean class="org.springframework.beans.factory.config.CustomScopeConfigurer">
				<property name="scopes"><map><entry key="step"><bean class="~StepScope"/></entry></map></property>
			</bean>
			""";

	@Test
	void scheduledMethodOfAProxyIsComparedByName() throws IOException {
		assertConverts("""
				<task:annotation-driven/>
				<bean id="ledger" class="~Ledger"/>
				<task:scheduled-tasks>
					<task:scheduled ref="ledger" method="book" fixed-delay="3600000" initial-delay="3600000"/>
				</task:scheduled-tasks>
				""");
		assertThat(compareWith("\"book\"", "\"archive\"").differences()).singleElement().satisfies((difference) -> {
			// The rest of a proxy's name changes from one JVM to the next.
			assertThat(difference.before()).endsWith("Ledger$$.book()");
			assertThat(difference.after()).endsWith("Ledger$$.archive()");
		});
	}

	@Test
	void poolOfTheTaskNamespaceIsCompared() throws IOException {
		assertConverts("<task:executor id='executor' pool-size='2'/><task:scheduler id='scheduler' pool-size='3'/>");
		assertThat(compareWith("\"2\"", "\"4\"").lines()).contains("executor.corePoolSize")
			.last()
			.asString()
			.endsWith(" in 2 beans.");
	}

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
			"tea"    | "jam"     | till.label
			['size'] | ['count'] | till.count
			""")
	void beanOfAScopeThatIsNotActiveIsCompared(String written, String changed, String subject) throws IOException {
		assertConverts(STEP_SCOPE + """
				<bean id="till" class="~Till" scope="step" p:label="tea" p:count="#{jobParameters['size']}"/>
				""");
		assertThat(compareWith(written, changed).differences()).extracting(Difference::subject)
			.containsExactly(subject);
	}

	@Test
	void beanThatCannotBeInitializedIsComparedByItsValuesAndCounted() throws IOException {
		assertConverts("""
				<bean id="store" class="~Store"/>
				<bean id="template" class="org.springframework.jdbc.core.JdbcTemplate" lazy-init="true" p:maxRows="5"/>
				""");
		assertThat(compareWith("(5)", "(6)").lines()).startsWith("template.maxRows")
			.endsWith("1 difference observed in 1 bean. 1 bean was not observed.");
	}

	@Test
	void ignoredPathSilencesItsOwnDifferencesAndIsListed() throws IOException {
		assertConverts("""
				<bean id="till" class="~Till" p:label="tea">
					<property name="prices"><map><entry key="tea" value="1"/></map></property>
				</bean>
				""");
		this.ignored = List.of("till.prices", "till.lab");
		Comparison comparison = compareWith("\"tea\"", "\"jam\"");
		assertThat(comparison.differences()).extracting(Difference::subject).containsExactly("till.label");
		assertThat(comparison.unobserved()).contains("till.prices: differs, and is ignored as you asked.");
	}

	@Test
	void nothingObservedIsNoSuccess() {
		assertThatExceptionOfType(CannotRunException.class)
			.isThrownBy(() -> assertConverts("<bean id='till' class='~Till' lazy-init='true' p:stock-ref='absent'/>"))
			.withMessageStartingWith("No bean was observed")
			.withMessageContaining("till: neither form can create it");
	}

	private Comparison compareWith(String written, String changed) throws IOException {
		assertThat(code()).contains(written);
		for (Path file : sources()) {
			Files.writeString(file, Files.readString(file).replace(written, changed));
		}
		compile(CLASS_PATH);
		return compare(this.folder.resolve("shop.xml"), "shop.ShopConfig");
	}

}
