/**
 * The API: explains why each bean exists, where it came from and what it was given. Every
 * package below this one is internal, and may change in any release.
 */
@NullMarked
package dev.beanwright.wiring;

import org.jspecify.annotations.NullMarked;
