package dev.beanwright.app.audit;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Settings of the audit log.
 *
 * @param enabled whether sign-ins and changes are written to the logger named "audit".
 */
@ConfigurationProperties(prefix = "hello.audit", ignoreUnknownFields = false)
record AuditProperties(@DefaultValue("true") boolean enabled) {

}
