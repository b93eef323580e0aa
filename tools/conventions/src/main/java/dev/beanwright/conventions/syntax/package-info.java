/**
 * Internal: Java declarations, read from source or class files, with their names resolved
 * on demand.
 */
@NullMarked
package dev.beanwright.conventions.syntax;

import org.jspecify.annotations.NullMarked;
