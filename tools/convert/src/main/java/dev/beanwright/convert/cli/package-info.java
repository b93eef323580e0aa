/**
 * Internal: the command line.
 */
@NullMarked
package dev.beanwright.convert.cli;

import org.jspecify.annotations.NullMarked;
