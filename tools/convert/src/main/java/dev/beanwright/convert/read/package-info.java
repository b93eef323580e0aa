/**
 * Internal: lets Spring read the XML, and notes which element made which definitions.
 * Runs on the user's Spring.
 */
@NullMarked
package dev.beanwright.convert.read;

import org.jspecify.annotations.NullMarked;
