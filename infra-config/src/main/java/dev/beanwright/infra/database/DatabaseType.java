package dev.beanwright.infra.database;

/**
 * The databases that {@link EnableDatabase} can set up.
 */
public enum DatabaseType {

	/**
	 * Follows {@code spring.datasource.url}, and is H2 when that is unset.
	 */
	AUTO,

	/**
	 * An embedded database, in the folder {@code hello.data-dir} unless a URL is set.
	 */
	H2,

	/**
	 * A PostgreSQL server, which needs a URL.
	 */
	POSTGRES

}
