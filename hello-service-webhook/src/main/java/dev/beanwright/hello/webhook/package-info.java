/**
 * Greetings posted to an HTTP endpoint.
 */
@NullMarked
package dev.beanwright.hello.webhook;

import org.jspecify.annotations.NullMarked;
