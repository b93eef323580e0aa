/**
 * Internal: the house rules, which keep configuration readable.
 */
@NullMarked
package dev.beanwright.conventions.rule.house;

import org.jspecify.annotations.NullMarked;
