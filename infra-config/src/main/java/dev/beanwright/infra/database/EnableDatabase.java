package dev.beanwright.infra.database;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import javax.sql.DataSource;

import org.springframework.context.annotation.Import;

/**
 * Provides a pooled {@link DataSource}, unless the application defines one.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import(DatabaseSelector.class)
public @interface EnableDatabase {

	/**
	 * Chooses the database. The start fails if the URL names another.
	 */
	DatabaseType type() default DatabaseType.AUTO;

}
