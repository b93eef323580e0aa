/**
 * The training run, which fills the JVM's cache for the fast start.
 */
@NullMarked
package dev.beanwright.app.training;

import org.jspecify.annotations.NullMarked;
