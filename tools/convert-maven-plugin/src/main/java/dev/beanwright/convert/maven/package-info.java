/**
 * API: the converter as Maven goals.
 */
@NullMarked
package dev.beanwright.convert.maven;

import org.jspecify.annotations.NullMarked;
