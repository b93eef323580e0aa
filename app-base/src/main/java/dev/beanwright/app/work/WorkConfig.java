package dev.beanwright.app.work;

import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.scheduling.annotation.EnableScheduling;

import dev.beanwright.infra.common.ClockConfig;
import dev.beanwright.infra.idempotency.EnableIdempotency;
import dev.beanwright.infra.job.EnableJobs;

@Configuration(proxyBeanMethods = false)
@EnableIdempotency
@EnableJobs
@EnableScheduling
@Import(ClockConfig.class)
class WorkConfig {

}
