package dev.beanwright.app.greeting.delivery;

import java.time.Duration;

import jakarta.validation.constraints.Positive;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * How long delivery keeps trying.
 *
 * @param maxAttempts attempts before a greeting fails. A retry by its sender starts anew.
 * @param firstDelay wait after the first failure. It doubles with each further one.
 * @param maxDelay longest wait, unless the receiver asks for more.
 */
@Validated
@ConfigurationProperties(prefix = "hello.delivery", ignoreUnknownFields = false)
record DeliveryProperties(@DefaultValue("15") @Positive int maxAttempts,
		@DefaultValue("1s") @DurationMin(millis = 1) Duration firstDelay,
		@DefaultValue("10m") @DurationMin(millis = 1) Duration maxDelay) {

}
