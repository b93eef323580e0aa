package dev.beanwright.infra.idempotency;

import java.time.Duration;

import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of idempotent requests.
 *
 * @param retention time for which a key and its answer are kept, at least.
 */
@Validated
@ConfigurationProperties("hello.idempotency")
record IdempotencyProperties(@DefaultValue("7d") @DurationMin(seconds = 1) Duration retention) {
}
