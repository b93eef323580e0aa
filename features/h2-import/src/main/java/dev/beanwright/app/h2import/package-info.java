/**
 * The command that copies an H2 data folder into PostgreSQL.
 */
@NullMarked
package dev.beanwright.app.h2import;

import org.jspecify.annotations.NullMarked;
