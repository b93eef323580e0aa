/**
 * An annotation that switches a feature on and selects its configuration.
 */
@NullMarked
package dev.beanwright.examples.enable;

import org.jspecify.annotations.NullMarked;
