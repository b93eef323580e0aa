/**
 * Internal: explains what each injection point was given, and what lost.
 */
@NullMarked
package dev.beanwright.wiring.injection;

import org.jspecify.annotations.NullMarked;
