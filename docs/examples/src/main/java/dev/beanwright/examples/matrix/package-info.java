/**
 * Scope against proxy mode. The direct calls of bean methods here are the subject, not a
 * model.
 */
@NullMarked
package dev.beanwright.examples.matrix;

import org.jspecify.annotations.NullMarked;
