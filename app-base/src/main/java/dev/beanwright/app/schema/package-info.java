/**
 * Bringing the database's schema up to date, and saying why that fails.
 */
@NullMarked
package dev.beanwright.app.schema;

import org.jspecify.annotations.NullMarked;
