/**
 * Internal: runs a command in an application that was built without the library.
 */
@NullMarked
package dev.beanwright.wiring.cli;

import org.jspecify.annotations.NullMarked;
