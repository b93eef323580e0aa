/**
 * API: converts Spring XML to Java configuration, and compares the two forms.
 */
@NullMarked
package dev.beanwright.convert;

import org.jspecify.annotations.NullMarked;
