/**
 * Greets from the command line, and once when the server has started.
 */
@NullMarked
package dev.beanwright.app.say;

import org.jspecify.annotations.NullMarked;
