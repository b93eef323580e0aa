/**
 * API: the Maven goal that runs the conventions checker.
 */
@NullMarked
package dev.beanwright.conventions.maven;

import org.jspecify.annotations.NullMarked;
