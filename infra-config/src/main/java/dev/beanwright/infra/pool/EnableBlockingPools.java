package dev.beanwright.infra.pool;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

import org.springframework.context.annotation.Import;

/**
 * Provides the two {@link BlockingPool} beans, {@link #JDBC} and {@link #HASHING}. They
 * are apart so that a flood of logins cannot take the threads that other requests need.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Import(BlockingPoolConfig.class)
public @interface EnableBlockingPools {

	/**
	 * The name of the pool for database calls.
	 */
	String JDBC = "jdbcBlockingPool";

	/**
	 * The name of the pool for password hashing.
	 */
	String HASHING = "hashingBlockingPool";

}
