/**
 * API: the conventions checker's entry points for Java code.
 */
@NullMarked
package dev.beanwright.conventions;

import org.jspecify.annotations.NullMarked;
