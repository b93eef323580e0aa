/**
 * Internal: describes what the container does to a bean once it is made.
 */
@NullMarked
package dev.beanwright.wiring.instance;

import org.jspecify.annotations.NullMarked;
