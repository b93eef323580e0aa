/**
 * Internal: the one jar that runs every tool.
 */
@NullMarked
package dev.beanwright.cli;

import org.jspecify.annotations.NullMarked;
