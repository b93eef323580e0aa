/**
 * Internal: traces each definition back to the application class.
 */
@NullMarked
package dev.beanwright.wiring.origin;

import org.jspecify.annotations.NullMarked;
