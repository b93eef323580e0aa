/**
 * Makes a new project from the files of this repository. It may use only the JDK.
 */
@NullMarked
package dev.beanwright.newproject;

import org.jspecify.annotations.NullMarked;
