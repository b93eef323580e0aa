/**
 * API: the command line.
 */
@NullMarked
package dev.beanwright.conventions.cli;

import org.jspecify.annotations.NullMarked;
