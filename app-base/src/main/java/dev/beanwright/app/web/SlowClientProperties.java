package dev.beanwright.app.web;

import java.time.Duration;

import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Limits for clients that stall.
 *
 * @param bodyTimeout time within which a request's whole body must arrive.
 * @param writeTimeout time for which a client may leave a part of its answer unread.
 */
@Validated
@ConfigurationProperties("hello.clients")
record SlowClientProperties(@DefaultValue("30s") @DurationMin(millis = 1) Duration bodyTimeout,
		@DefaultValue("60s") @DurationMin(millis = 1) Duration writeTimeout) {
}
