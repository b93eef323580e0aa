/**
 * Internal: judges a start from its definitions, inside the application's JVM.
 */
@NullMarked
package dev.beanwright.wiring.verify;

import org.jspecify.annotations.NullMarked;
