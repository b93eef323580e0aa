package dev.beanwright.infra.pool;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Runs each controller method that returns a plain value on the JDBC pool, so that it may
 * block. A method that returns a {@code Mono} or a {@code Flux} stays on the event loop.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@EnableBlockingPools
@Import(BlockingControllers.class)
public @interface EnableBlockingControllers {

}
