package dev.beanwright.infra.job;

import javax.sql.DataSource;

import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({ JobProperties.class, LifecycleProperties.class })
class JobQueuesConfig {

	@Bean
	@DependsOnDatabaseInitialization
	public JobQueues jobQueues(DataSource dataSource, JobProperties settings, LifecycleProperties lifecycle) {
		return new JobQueues(dataSource, settings, lifecycle.getTimeoutPerShutdownPhase());
	}

}
