package dev.beanwright.app.greeting.export;

import jakarta.validation.constraints.Positive;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * Limits of exports on one instance. Each holds up to a megabyte for as long as it is
 * read.
 *
 * @param max exports that may be under way at once.
 * @param maxPerCaller those of one caller.
 */
@Validated
@ConfigurationProperties("hello.exports")
record ExportProperties(@DefaultValue("16") @Positive int max, @DefaultValue("4") @Positive int maxPerCaller) {
}
