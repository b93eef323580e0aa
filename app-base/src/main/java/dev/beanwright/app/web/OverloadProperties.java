package dev.beanwright.app.web;

import java.time.Duration;

import jakarta.validation.constraints.PositiveOrZero;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of a server that has more requests than CPU.
 *
 * @param maxDelay time that a call to the API may wait behind others for its event loop,
 * before it is refused.
 * @param burst calls that are served though they have waited longer, after five seconds
 * in which none has.
 */
@Validated
@ConfigurationProperties("hello.overload")
record OverloadProperties(@DefaultValue("100ms") @DurationMin(millis = 1) Duration maxDelay,
		@DefaultValue("128") @PositiveOrZero int burst) {

}
