package dev.beanwright.examples.xml;

import java.io.IOException;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.xml.DefaultNamespaceHandlerResolver;
import org.springframework.context.config.ContextNamespaceHandler;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

import dev.beanwright.examples.library.Journal;
import dev.beanwright.examples.library.Room;
import dev.beanwright.examples.support.Scenario;

import static org.assertj.core.api.Assertions.assertThat;

class NamespaceTests extends Scenario {

	private static final String TRANSACTIONAL_DESK = """
			<bean id="dataSource" class="org.springframework.jdbc.datasource.DriverManagerDataSource" p:url="jdbc:h2:mem:"/>
			<bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager" c:_0-ref="dataSource"/>
			<bean id="desk" class="LoanDesk"/>
			""";

	@Test
	@Tag("XML-19")
	void handlersAreListedInSpringHandlers() throws IOException {
		String namespace = "http://www.springframework.org/schema/context";
		assertThat(PropertiesLoaderUtils.loadAllProperties("META-INF/spring.handlers")).containsEntry(namespace,
				ContextNamespaceHandler.class.getName());
		assertThat(new DefaultNamespaceHandlerResolver().resolve(namespace))
			.isInstanceOf(ContextNamespaceHandler.class);
	}

	@Test
	@Tag("XML-20")
	void aopConfigWrapsTheBeanInAProxy() {
		Room hall = xml("""
				<bean id="hall" class="Room" c:name="hall" c:journal-ref="journal"/>
				<bean id="porter" class="Porter" c:journal-ref="journal"/>
				<aop:config>
					<aop:aspect ref="porter">
						<aop:before pointcut="bean(hall) and execution(* open())" method="fetchKey"/>
					</aop:aspect>
				</aop:config>
				""").getBean(Room.class);
		hall.open();
		assertThat(AopUtils.isAopProxy(hall)).isTrue();
		assertThat(this.journal.take()).containsExactly("hall built", "key fetched", "hall opened");
	}

	@Test
	@Tag("XML-21")
	void transactionsNeedAnnotationDrivenOrAnAdvisor() {
		assertThat(runsInTransaction("")).isFalse();
		assertThat(runsInTransaction("<tx:annotation-driven/>")).isTrue();
		assertThat(runsInTransaction("""
				<tx:advice id="transactions"><tx:attributes><tx:method name="*"/></tx:attributes></tx:advice>
				<aop:config><aop:advisor advice-ref="transactions" pointcut="bean(desk)"/></aop:config>
				""")).isTrue();
	}

	@Test
	@Tag("XML-21")
	void annotationDrivenSkipsMethodsThatAreNotPublic() {
		LoanDesk desk = xml(TRANSACTIONAL_DESK + "<tx:annotation-driven/>").getBean(LoanDesk.class);
		assertThat(desk.inTransactionThoughNotPublic()).isFalse();
	}

	private boolean runsInTransaction(String beans) {
		return xml(TRANSACTIONAL_DESK + beans).getBean(LoanDesk.class).inTransaction();
	}

	record Porter(Journal journal) {

		void fetchKey() {
			this.journal.note("key fetched");
		}

	}

	static class LoanDesk {

		@Transactional
		public boolean inTransaction() {
			return TransactionSynchronizationManager.isActualTransactionActive();
		}

		@Transactional
		boolean inTransactionThoughNotPublic() {
			return inTransaction();
		}

	}

}
