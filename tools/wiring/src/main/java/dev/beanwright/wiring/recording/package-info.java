/**
 * Internal: takes notes while the container works.
 */
@NullMarked
package dev.beanwright.wiring.recording;

import org.jspecify.annotations.NullMarked;
