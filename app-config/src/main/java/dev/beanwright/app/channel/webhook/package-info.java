/**
 * One channel for each webhook that the operator has configured.
 */
@NullMarked
package dev.beanwright.app.channel.webhook;

import org.jspecify.annotations.NullMarked;
