package dev.beanwright.app.account;

import java.time.Duration;

import jakarta.validation.constraints.Positive;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of signing in.
 *
 * @param tokenLifetime time after which a token expires.
 * @param maxFailures wrong passwords for one username from one address before further
 * tries are refused.
 * @param lockout time for which they are refused, and after which failures are forgotten.
 */
@Validated
@ConfigurationProperties(prefix = "hello.login", ignoreUnknownFields = false)
record LoginProperties(@DefaultValue("1h") @DurationMin(seconds = 1) Duration tokenLifetime,
		@DefaultValue("10") @Positive int maxFailures, @DefaultValue("1m") @DurationMin(seconds = 1) Duration lockout) {

}
