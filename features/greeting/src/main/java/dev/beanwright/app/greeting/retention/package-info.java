/**
 * Deleting greetings that are old enough.
 */
@NullMarked
package dev.beanwright.app.greeting.retention;

import org.jspecify.annotations.NullMarked;
