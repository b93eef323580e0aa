package dev.beanwright.infra.database.h2;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.CompletableFuture;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

class SerialDataSourceTests {

	@AutoClose
	private final SerialDataSource pool = new SerialDataSource();

	SerialDataSourceTests() {
		this.pool.setJdbcUrl("jdbc:h2:mem:serial");
		this.pool.setConnectionTimeout(250);
	}

	@Test
	void otherThreadGetsItsTurnWhenTheLastConnectionIsClosed() throws SQLException {
		Connection outer = this.pool.getConnection();
		Connection inner = this.pool.getConnection();
		assertThat(inner).isEqualTo(inner).isNotEqualTo(outer);
		inner.close();
		inner.close();
		assertThatThrownBy(this::selectOnAnotherThread).hasRootCauseInstanceOf(SQLTransientConnectionException.class);
		outer.close();
		assertThat(selectOnAnotherThread()).isOne();
	}

	@Test
	void failureToConnectEndsTheTurn() {
		this.pool.setJdbcUrl("jdbc:h2:mem:missing;IFEXISTS=TRUE");
		assertThatThrownBy(this.pool::getConnection).isInstanceOf(SQLException.class);
		this.pool.setJdbcUrl("jdbc:h2:mem:serial");
		assertThat(selectOnAnotherThread()).isOne();
	}

	@Test
	void driversExceptionIsPassedOnAsItIs() throws SQLException {
		try (Connection connection = this.pool.getConnection()) {
			assertThatThrownBy(() -> connection.prepareStatement("no such SQL"))
				.isInstanceOf(SQLSyntaxErrorException.class);
		}
	}

	private int selectOnAnotherThread() {
		return CompletableFuture
			.supplyAsync(() -> JdbcClient.create(this.pool).sql("select 1").query(Integer.class).single())
			.join();
	}

}
