package dev.beanwright.newproject;

import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import static org.assertj.core.api.Assertions.assertThat;

class NamesTests {

	@ParameterizedTest
	@CsvSource(textBlock = """
			com.acme,      orders,        com.acme.orders,        OrdersApplication,        ordersApplication
			com.Acme-Corp, order-history, com.acmecorp.orderhistory, OrderHistoryApplication, orderHistoryApplication
			int.acme,      import,        int_.acme.import_,      ImportApplication,        importApplication
			com.3m,        null,          com.n3m.null_,          NullApplication,          nullApplication
			com.target,    x,             com.target_.x,          XApplication,             XApplication
			acme,          spring,        acme.spring,            SpringServiceApplication, springServiceApplication
			""")
	void packageAndClassAreValidJava(String group, String name, String basePackage, String type, String bean) {
		Names names = Names.of(group, name, Optional.empty());
		assertThat(names.basePackage()).isEqualTo(basePackage);
		assertThat(names.applicationClass()).isEqualTo(type);
		assertThat(names.applicationBean()).isEqualTo(bean);
	}

	@Test
	void longNameGivesItsFirstWordsToTheClass() {
		assertThat(Repository.LONGEST_NAME).hasSize(Names.MAX_NAME);
		assertThat(Names.of("a", Repository.LONGEST_NAME, Optional.empty()).applicationClass())
			.isEqualTo("InternationalCustomerMessagingApplication")
			.hasSize(Names.MAX_CLASS_PREFIX + "Application".length());
		assertThat(Names.of("a", "x".repeat(Names.MAX_NAME), Optional.empty()).applicationClass())
			.isEqualTo("X" + "x".repeat(Names.MAX_CLASS_PREFIX - 1) + "Application");
	}

}
