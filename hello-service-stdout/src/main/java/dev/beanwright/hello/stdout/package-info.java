/**
 * Greetings on standard output.
 */
@NullMarked
package dev.beanwright.hello.stdout;

import org.jspecify.annotations.NullMarked;
