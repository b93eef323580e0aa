package dev.beanwright.infra.database;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import javax.sql.DataSource;

import org.springframework.context.annotation.Import;

/**
 * Provides a pooled {@link DataSource}, unless the application defines one. The
 * application supplies the JDBC driver.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import(DatabaseSelector.class)
public @interface EnableDatabase {

	/**
	 * Chooses the database. The start fails if {@code spring.datasource.url} names
	 * another.
	 */
	DatabaseType type() default DatabaseType.AUTO;

}
