/**
 * A connection pool on embedded H2 or on PostgreSQL.
 */
@NullMarked
package dev.beanwright.infra.database;

import org.jspecify.annotations.NullMarked;
