package dev.beanwright.examples.enable;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Adds a {@link Fines} bean.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Import(FinesSelector.class)
public @interface EnableFines {

	Policy value() default Policy.DAILY;

	enum Policy {

		DAILY, WAIVED

	}

}
