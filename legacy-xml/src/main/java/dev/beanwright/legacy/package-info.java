/**
 * Plain classes that only XML wires.
 */
@NullMarked
package dev.beanwright.legacy;

import org.jspecify.annotations.NullMarked;
