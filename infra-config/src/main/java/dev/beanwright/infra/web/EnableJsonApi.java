package dev.beanwright.infra.web;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Makes a WebFlux application read JSON strictly, and answer every error with an RFC 9457
 * problem that carries the trace id.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import({ ProblemHandlerConfig.class, MalformedAddressConfig.class, StrictJsonConfig.class,
		WrongRangeFilterConfig.class })
public @interface EnableJsonApi {

}
