package dev.beanwright.infra.pool;

import java.time.Duration;

import jakarta.validation.constraints.Positive;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Sizes of the pools for blocking work.
 *
 * @param jdbcThreads database calls that requests may run at once. Keep it below the size
 * of the connection pool, which background jobs use too.
 * @param jdbcQueue database calls that may wait for a thread.
 * @param hashingThreads passwords that may be hashed at once. Unset: half the cores.
 * @param hashingQueue passwords that may wait for a thread.
 * @param maxWait time after which waiting work is refused rather than started.
 */
@Validated
@ConfigurationProperties(prefix = "hello.pools", ignoreUnknownFields = false)
record BlockingPoolProperties(@DefaultValue("8") @Positive int jdbcThreads,
		@DefaultValue("128") @Positive int jdbcQueue, @Positive @Nullable Integer hashingThreads,
		@DefaultValue("32") @Positive int hashingQueue,
		@DefaultValue("5s") @DurationMin(millis = 100) Duration maxWait) {

}
