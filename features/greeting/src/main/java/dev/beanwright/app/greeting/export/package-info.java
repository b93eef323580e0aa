/**
 * A caller's whole history as a file.
 */
@NullMarked
package dev.beanwright.app.greeting.export;

import org.jspecify.annotations.NullMarked;
