/**
 * Internal: bugs in what a bean is given.
 */
@NullMarked
package dev.beanwright.conventions.rule.injection;

import org.jspecify.annotations.NullMarked;
