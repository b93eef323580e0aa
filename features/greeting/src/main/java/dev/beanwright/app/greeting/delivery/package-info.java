/**
 * Delivering each greeting at least once, whatever fails meanwhile.
 */
@NullMarked
package dev.beanwright.app.greeting.delivery;

import org.jspecify.annotations.NullMarked;
