/**
 * Internal: explains what let a definition in, or kept it out.
 */
@NullMarked
package dev.beanwright.wiring.condition;

import org.jspecify.annotations.NullMarked;
