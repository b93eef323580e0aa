/**
 * Internal: changes to Java text that leave the rest of it as it was.
 */
@NullMarked
package dev.beanwright.conventions.edit;

import org.jspecify.annotations.NullMarked;
