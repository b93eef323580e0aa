/**
 * The choice of Hello implementations. No other package names one.
 */
@NullMarked
package dev.beanwright.app.channel;

import org.jspecify.annotations.NullMarked;
