/**
 * API: the Maven goal that verifies an application's start.
 */
@NullMarked
package dev.beanwright.wiring.maven;

import org.jspecify.annotations.NullMarked;
