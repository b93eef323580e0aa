/**
 * Internal: writes the report for people and for version control.
 */
@NullMarked
package dev.beanwright.wiring.text;

import org.jspecify.annotations.NullMarked;
