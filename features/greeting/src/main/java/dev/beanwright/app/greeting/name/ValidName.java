package dev.beanwright.app.greeting.name;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;

/**
 * A text that, once trimmed, meets every {@link NameRule}.
 */
@Target({ ElementType.FIELD, ElementType.PARAMETER })
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = Names.class)
public @interface ValidName {

	String message() default "is not a valid name";

	Class<?>[] groups() default {};

	Class<? extends Payload>[] payload() default {};

}
