package dev.beanwright.infra.job;

import javax.sql.DataSource;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({ JobProperties.class, LifecycleProperties.class })
class JobQueuesConfig {

	@Bean
	@DependsOnDatabaseInitialization
	public JobQueues jobQueues(DataSource dataSource, JobProperties settings, LifecycleProperties lifecycle,
			ObjectProvider<PlatformTransactionManager> transactions, ObjectProvider<ObservationRegistry> observations,
			ObjectProvider<MeterRegistry> meters) {
		return new JobQueues(dataSource,
				new TransactionTemplate(transactions.getIfUnique(() -> new JdbcTransactionManager(dataSource))),
				settings, lifecycle.getTimeoutPerShutdownPhase(),
				observations.getIfUnique(() -> ObservationRegistry.NOOP), meters.getIfUnique(SimpleMeterRegistry::new));
	}

}
