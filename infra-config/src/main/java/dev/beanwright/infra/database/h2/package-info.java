/**
 * What embedded H2 needs to keep its commits through a crash or a full disk.
 */
@NullMarked
package dev.beanwright.infra.database.h2;

import org.jspecify.annotations.NullMarked;
