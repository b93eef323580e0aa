/**
 * Internal: bugs in how beans are defined and found.
 */
@NullMarked
package dev.beanwright.conventions.rule.definition;

import org.jspecify.annotations.NullMarked;
