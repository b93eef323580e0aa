/**
 * Internal: what the application's JVM tells the one that launched it. Needs no Spring.
 */
@NullMarked
package dev.beanwright.wiring.outcome;

import org.jspecify.annotations.NullMarked;
