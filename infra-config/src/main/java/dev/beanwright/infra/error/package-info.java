/**
 * The ways in which a domain refuses something. The web layer turns each into a problem,
 * so the message is written for the caller.
 */
@NullMarked
package dev.beanwright.infra.error;

import org.jspecify.annotations.NullMarked;
