/**
 * Internal: starts one form and records what it sees. Runs on the user's Spring, in a JVM
 * of its own.
 */
@NullMarked
package dev.beanwright.convert.observe;

import org.jspecify.annotations.NullMarked;
