/**
 * The connection pool, for each kind of database.
 */
@NullMarked
package dev.beanwright.infra.database;

import org.jspecify.annotations.NullMarked;
