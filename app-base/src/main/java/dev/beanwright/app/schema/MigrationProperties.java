package dev.beanwright.app.schema;

import java.time.Duration;

import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Settings of migrations on PostgreSQL.
 *
 * @param maxWait time for which a migration is tried again while another session uses a
 * table that it changes.
 */
@Validated
@ConfigurationProperties("hello.migrations")
record MigrationProperties(@DefaultValue("1m") @DurationMin(millis = 1) Duration maxWait) {
}
