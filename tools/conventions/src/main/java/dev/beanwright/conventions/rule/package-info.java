/**
 * The rules: one small class each, over the model of a checkout.
 */
@NullMarked
package dev.beanwright.conventions.rule;

import org.jspecify.annotations.NullMarked;
