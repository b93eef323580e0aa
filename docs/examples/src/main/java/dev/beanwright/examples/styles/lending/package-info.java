/**
 * The service that is wired three ways.
 */
@NullMarked
package dev.beanwright.examples.styles.lending;

import org.jspecify.annotations.NullMarked;
