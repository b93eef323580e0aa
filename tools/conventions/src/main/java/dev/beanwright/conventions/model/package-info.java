/**
 * Internal: the beans of a checkout, the applications that load them, and what Spring
 * would inject where.
 */
@NullMarked
package dev.beanwright.conventions.model;

import org.jspecify.annotations.NullMarked;
