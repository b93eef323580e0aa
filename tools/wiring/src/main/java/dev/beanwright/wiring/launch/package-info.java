/**
 * Internal: runs an application in a new JVM, and reports on it. Needs no Spring.
 */
@NullMarked
package dev.beanwright.wiring.launch;

import org.jspecify.annotations.NullMarked;
