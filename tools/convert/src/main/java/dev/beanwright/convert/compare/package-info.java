/**
 * Internal: has both forms observed, and finds the differences.
 */
@NullMarked
package dev.beanwright.convert.compare;

import org.jspecify.annotations.NullMarked;
