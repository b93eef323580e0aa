/**
 * Bounded thread pools that keep blocking work off the event loop.
 */
@NullMarked
package dev.beanwright.infra.pool;

import org.jspecify.annotations.NullMarked;
