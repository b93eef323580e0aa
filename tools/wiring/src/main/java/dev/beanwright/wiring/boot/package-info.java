/**
 * Internal: the hooks into Spring Boot's start.
 */
@NullMarked
package dev.beanwright.wiring.boot;

import org.jspecify.annotations.NullMarked;
