package dev.beanwright.examples.migration;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

import dev.beanwright.examples.library.Branch;
import dev.beanwright.examples.library.Catalogue;
import dev.beanwright.examples.library.Central;
import dev.beanwright.examples.library.Desk;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

/**
 * Where {@code @Qualifier("branch")} is not {@code ref="branch"}.
 */
class ReferenceTests extends Scenario {

	private static final String BY_REF = """
			<bean id="desk" class="Desk" c:_0-ref="branch"/>
			""";

	private static final String BY_QUALIFIER = """
			<context:annotation-config/>
			<bean class="ByQualifier"/>
			""";

	private static final String BY_EXPRESSION = """
			<context:annotation-config/>
			<bean class="ByExpression"/>
			""";

	@Test
	@Tag("XML-22")
	void qualifierMissesABeanThatIsNoCandidate() {
		String hidden = """
				<bean id="branch" class="Branch" autowire-candidate="false"/>
				""";
		assertThat(catalogue(hidden + BY_REF)).isInstanceOf(Branch.class);
		assertMissing(() -> catalogue(hidden + BY_QUALIFIER));
		assertThat(catalogue(hidden + BY_EXPRESSION)).isInstanceOf(Branch.class);
	}

	@Test
	@Tag("XML-23")
	void qualifierLosesToAPrimaryWithTheSameQualifier() {
		String rivals = """
				<bean id="branch" class="Branch"/>
				<bean id="central" class="Central" primary="true"><qualifier value="branch"/></bean>
				""";
		assertThat(catalogue(rivals + BY_REF)).isInstanceOf(Branch.class);
		assertThat(catalogue(rivals + BY_QUALIFIER)).isInstanceOf(Central.class);
		assertThat(catalogue(rivals + BY_EXPRESSION)).isInstanceOf(Branch.class);
	}

	private Catalogue catalogue(String beans) {
		return xml(beans).getBean(Desk.class).catalogue();
	}

	@Configuration(proxyBeanMethods = false)
	static class ByQualifier {

		@Bean
		Desk desk(@Qualifier("branch") Catalogue catalogue) {
			return new Desk(catalogue);
		}

	}

	@Configuration(proxyBeanMethods = false)
	static class ByExpression {

		// tag::by-expression[]
		@Bean
		public Desk desk(@Value("#{@branch}") Catalogue catalogue) {
			return new Desk(catalogue);
		}
		// end::by-expression[]

	}

}
