/**
 * Explains why each bean exists, where it came from and what it was given.
 */
@NullMarked
package dev.beanwright.wiring;

import org.jspecify.annotations.NullMarked;
