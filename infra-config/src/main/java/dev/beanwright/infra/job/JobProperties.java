package dev.beanwright.infra.job;

import java.time.Duration;

import jakarta.validation.constraints.Positive;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of background jobs.
 *
 * @param threads jobs of one queue that an instance runs at once.
 * @param pollInterval time between looks for jobs that have become due. A new job does
 * not wait for it.
 * @param heartbeat time between signs of life of a running job. Another instance takes it
 * over after four to six are missed.
 */
@Validated
@ConfigurationProperties(prefix = "hello.jobs", ignoreUnknownFields = false)
record JobProperties(@DefaultValue("16") @Positive int threads,
		@DefaultValue("500ms") @DurationMin(millis = 10) Duration pollInterval,
		@DefaultValue("5s") @DurationMin(millis = 100) Duration heartbeat) {

}
