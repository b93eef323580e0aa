/**
 * Internal: what both commands need to know of Spring. Runs on the user's Spring.
 */
@NullMarked
package dev.beanwright.convert.spring;

import org.jspecify.annotations.NullMarked;
