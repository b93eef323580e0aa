/**
 * Internal: what is safe to do about a finding, as advice and as edits.
 */
@NullMarked
package dev.beanwright.conventions.rule.fix;

import org.jspecify.annotations.NullMarked;
