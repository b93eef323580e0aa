package dev.beanwright.infra.job;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Provides {@link JobQueues} and, with the actuator, the endpoint {@code jobs}. The
 * application creates db-scheduler's table, {@code scheduled_tasks}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import({ JobQueuesConfig.class, FailedJobsEndpoint.class })
public @interface EnableJobs {

}
