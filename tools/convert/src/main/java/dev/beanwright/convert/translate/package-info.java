/**
 * Internal: turns each element into Java, or says why it must stay. Runs on the user's
 * Spring.
 */
@NullMarked
package dev.beanwright.convert.translate;

import org.jspecify.annotations.NullMarked;
