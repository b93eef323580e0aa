/**
 * Internal: what a check is, and how it words and reports its findings.
 */
@NullMarked
package dev.beanwright.conventions.rule.check;

import org.jspecify.annotations.NullMarked;
