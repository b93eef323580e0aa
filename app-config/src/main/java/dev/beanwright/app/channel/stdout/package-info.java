/**
 * The channel that prints.
 */
@NullMarked
package dev.beanwright.app.channel.stdout;

import org.jspecify.annotations.NullMarked;
