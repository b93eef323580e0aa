/**
 * Internal: arranges the translations into classes and files. Runs on the user's Spring.
 */
@NullMarked
package dev.beanwright.convert.write;

import org.jspecify.annotations.NullMarked;
