/**
 * Getting started: a bean that is missing, and two ways to supply it.
 */
@NullMarked
package dev.beanwright.examples.start;

import org.jspecify.annotations.NullMarked;
