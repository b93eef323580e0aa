/**
 * One service, wired by XML, by annotations and by Java.
 */
@NullMarked
package dev.beanwright.examples.styles;

import org.jspecify.annotations.NullMarked;
