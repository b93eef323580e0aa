package dev.beanwright.infra.idempotency;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;

import dev.beanwright.infra.common.ClockConfig;
import dev.beanwright.infra.job.EnableJobs;

/**
 * Provides {@link Idempotency}. The application creates its table,
 * {@code idempotency_key}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@EnableJobs
@EnableConfigurationProperties(IdempotencyProperties.class)
@Import({ Idempotency.class, StoredAnswers.class, ClockConfig.class })
public @interface EnableIdempotency {

}
