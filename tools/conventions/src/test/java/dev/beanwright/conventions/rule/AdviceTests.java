package dev.beanwright.conventions.rule;

import java.nio.file.Path;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import dev.beanwright.conventions.Checker;
import dev.beanwright.conventions.Fixtures;
import dev.beanwright.conventions.report.Finding;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Advice that only a person can follow must not be an order where following it does harm.
 */
class AdviceTests {

	private static final String SURROUNDINGS = """
			@SpringBootApplication class LibraryApplication {}
			class Loans {}
			record Renewals(Loans loans) {}
			record Reminders(Loans loans) {}
			""";

	@ParameterizedTest
	@CsvSource(delimiter = '|', quoteCharacter = '`',
			textBlock = """
					config-inheritance | is a template | abstract class Base { @Bean Loans loans() { return null; } } @Configuration class LoansConfig extends Base {}
					common-bean | same conditions | @Configuration @Profile("a") class AConfig { @Bean Loans loans() { return null; } @Bean Renewals renewals(Loans loans) { return null; } } @Configuration @Profile("a") class BConfig { @Bean Reminders reminders(Loans loans) { return null; } }
					infra-grouping | rename the method, and keep the bean's name 'b' | @Configuration class AConfig { @Bean("a") Clock clock() { return null; } } @Configuration class BConfig { @Bean("b") Clock clock() { return null; } }
					support-bean-placement | Move loans to BConfig. | @Configuration class AConfig { @Bean Loans loans() { return null; } } @Configuration class BConfig { @Bean Renewals renewals(Loans loans) { return null; } }
					support-bean-placement | uses other members of AConfig | @Configuration class AConfig { Loans kept; @Bean Loans loans() { return kept; } } @Configuration class BConfig { @Bean Renewals renewals(Loans loans) { return null; } }
					duplicate-bean-name | Weigh removing the one that loses | @Configuration("libraryApplication") class Branch {}
					bean-noun-name | may ask for 'getLoans': keep that as an alias | @Configuration class AConfig { @Bean Loans getLoans() { return null; } }
					bean-noun-name | Another bean has that name | @Configuration class AConfig { @Bean Loans getLoans() { return null; } @Bean Loans loans() { return null; } }
					config-suffix | A string or XML names the class | @Configuration class Wiring {} @Component @DependsOn("wiring") class Desk {}
					bean-name-consistency | The bean keeps its name | @Configuration class AConfig { @Bean("open") Loans loans() { return null; } }
					bean-name-consistency | cannot take that name | @Configuration class AConfig { @Bean("default") Loans loans() { return null; } }
					unproxyable-config | Make it a class that is not final. | @Configuration final class AConfig { @Bean Loans loans() { return null; } @Bean Renewals renewals() { return new Renewals(loans()); } }
					""")
	void adviceNamesWhatIsAtStake(String rule, String advice, String code, @TempDir Path folder) {
		Fixtures.write(folder.resolve("Library.java"), Fixtures.java("library", SURROUNDINGS + code));
		assertThat(new Checker(folder).preset(Preset.STRICT).check().findings())
			.filteredOn((finding) -> finding.rule().equals(rule))
			.map(Finding::fix)
			.singleElement()
			.asString()
			.contains(advice);
	}

}
