/**
 * Internal: finds the settings that a bean reads, and their sources. It never reports a
 * value.
 */
@NullMarked
package dev.beanwright.wiring.setting;

import org.jspecify.annotations.NullMarked;
