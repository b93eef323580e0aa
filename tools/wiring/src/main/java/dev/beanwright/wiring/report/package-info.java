/**
 * Internal: puts the report together, and searches it.
 */
@NullMarked
package dev.beanwright.wiring.report;

import org.jspecify.annotations.NullMarked;
