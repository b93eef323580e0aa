package dev.beanwright.infra.outage;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Makes the health indicator {@code db} tell whether the database takes writes, and keeps
 * the log short while it does not. Needs the actuator, and Logback.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import({ DatabaseHealthIndicator.class, OutageLogFilter.class })
public @interface EnableOutageReports {

}
