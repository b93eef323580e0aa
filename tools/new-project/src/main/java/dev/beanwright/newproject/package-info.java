/**
 * Internal: makes a new project from this repository's files. It may use only the JDK.
 */
@NullMarked
package dev.beanwright.newproject;

import org.jspecify.annotations.NullMarked;
