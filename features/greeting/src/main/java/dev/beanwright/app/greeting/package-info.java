/**
 * Accepting greetings and showing what became of them.
 */
@NullMarked
package dev.beanwright.app.greeting;

import org.jspecify.annotations.NullMarked;
