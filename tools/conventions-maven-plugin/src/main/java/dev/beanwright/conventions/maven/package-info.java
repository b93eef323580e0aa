/**
 * The conventions checker as a Maven goal.
 */
@NullMarked
package dev.beanwright.conventions.maven;

import org.jspecify.annotations.NullMarked;
