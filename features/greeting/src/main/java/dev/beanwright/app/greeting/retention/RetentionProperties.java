package dev.beanwright.app.greeting.retention;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

import org.hibernate.validator.constraints.time.DurationMax;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of how long greetings are kept.
 *
 * @param retention age at which a delivered or failed greeting is deleted. A bare number
 * is days. Unset: greetings are kept for ever.
 */
@Validated
@ConfigurationProperties("hello.greetings")
record RetentionProperties(@DurationUnit(ChronoUnit.DAYS) @DurationMin(seconds = 1) @DurationMax(
		days = 36_500) @Nullable Duration retention) {
}
