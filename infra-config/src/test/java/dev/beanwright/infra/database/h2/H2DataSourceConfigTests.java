package dev.beanwright.infra.database.h2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.function.Supplier;

import javax.sql.DataSource;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

import dev.beanwright.infra.database.DatabaseType;
import dev.beanwright.infra.database.EnableDatabase;

import static org.assertj.core.api.Assertions.assertThat;

class H2DataSourceConfigTests {

	private final ApplicationContextRunner runner = new ApplicationContextRunner();

	private final ApplicationContextRunner auto = this.runner.withUserConfiguration(AutoConfig.class);

	@TempDir
	Path folder;

	@Test
	void withNoUrlH2IsChosenAndBootBacksOff() {
		Path dataDir = this.folder.resolve("new folder/data");
		this.runner.withUserConfiguration(BootConfig.class)
			.withPropertyValues("hello.data-dir=" + dataDir)
			.run((context) -> {
				assertThat(context).getBeanNames(DataSource.class).containsExactly("autoDataSource");
				assertThat(context).hasBean("h2DataSource");
				assertThat(context.getBean(H2DataSource.class).getMaxLifetime()).isZero();
				JdbcClient.create(context.getBean(DataSource.class)).sql("create table kept (id int)").update();
			});
		assertThat(dataDir.resolve("app.mv.db")).isNotEmptyFile();
	}

	@Test
	void interruptedWriterDoesNotCloseH2() {
		this.auto.withPropertyValues("hello.data-dir=" + this.folder).run((context) -> {
			DataSource dataSource = context.getBean(DataSource.class);
			try (Connection connection = dataSource.getConnection()) {
				connection.createStatement().execute("create table kept (id int)");
				Thread.currentThread().interrupt();
				connection.createStatement().execute("insert into kept values (1)");
			}
			finally {
				Thread.interrupted();
			}
			assertThat(JdbcClient.create(dataSource).sql("insert into kept values (2)").update()).isOne();
		});
	}

	@Test
	void transactionOnH2SeesItsOwnChangeThroughExists() {
		this.auto.withPropertyValues("hello.data-dir=" + this.folder).run((context) -> {
			DataSource dataSource = context.getBean(DataSource.class);
			JdbcClient jdbc = JdbcClient.create(dataSource);
			jdbc.sql("create table kept (id int)").update();
			Supplier<Boolean> exists = () -> jdbc.sql("select exists (select 1 from kept)")
				.query(Boolean.class)
				.single();
			new TransactionTemplate(new JdbcTransactionManager(dataSource)).executeWithoutResult((transaction) -> {
				assertThat(exists.get()).isFalse();
				jdbc.sql("insert into kept values (1)").update();
				assertThat(exists.get()).isTrue();
			});
		});
	}

	@Test
	void urlIsUsedAsItIs() {
		this.auto.withPropertyValues("spring.datasource.url=jdbc:h2:mem:own")
			.run((context) -> assertThat(context.getBean(H2DataSource.class).getJdbcUrl())
				.isEqualTo("jdbc:h2:mem:own"));
	}

	@Test
	void typeThatContradictsTheUrlIsRefused() {
		assertFails(
				this.runner.withUserConfiguration(H2Config.class)
					.withPropertyValues("spring.datasource.url=jdbc:postgresql://127.0.0.1/unused"),
				"is for POSTGRES, but");
	}

	@Test
	void unusableDataFolderIsRefused() throws IOException {
		Path file = Files.createFile(this.folder.resolve("file"));
		assertFails(this.auto.withPropertyValues("hello.data-dir=" + file), "cannot be used");
		assertFails(this.auto.withPropertyValues("hello.data-dir=" + file + ";MODE=MySQL"), "must not contain ';'");
	}

	private static void assertFails(ApplicationContextRunner runner, String cause) {
		runner.run((context) -> assertThat(context).getFailure().hasStackTraceContaining(cause));
	}

	@EnableDatabase
	static class AutoConfig {

	}

	@ImportAutoConfiguration(DataSourceAutoConfiguration.class)
	@EnableDatabase
	static class BootConfig {

	}

	@EnableDatabase(type = DatabaseType.H2)
	static class H2Config {

	}

}
