/**
 * Requests that a client may repeat, and that take effect once.
 */
@NullMarked
package dev.beanwright.infra.idempotency;

import org.jspecify.annotations.NullMarked;
